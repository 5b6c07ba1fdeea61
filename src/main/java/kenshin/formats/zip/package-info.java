/** Reading from a zip that may be damaged. */
@NullMarked
package kenshin.formats.zip;

import org.jspecify.annotations.NullMarked;
