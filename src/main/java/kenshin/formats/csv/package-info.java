/** The records of each input table. */
@NullMarked
package kenshin.formats.csv;

import org.jspecify.annotations.NullMarked;
