/** Tariff and settings files. Every fault is reported at once, with its line. */
@NullMarked
package kenshin.formats.yaml;

import org.jspecify.annotations.NullMarked;
