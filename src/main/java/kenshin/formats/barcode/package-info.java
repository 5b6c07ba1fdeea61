/** The barcode that convenience stores scan. */
@NullMarked
package kenshin.formats.barcode;

import org.jspecify.annotations.NullMarked;
