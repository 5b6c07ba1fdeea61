/** The power exchange's spot price files. */
@NullMarked
package kenshin.formats.jepx;

import org.jspecify.annotations.NullMarked;
