/** Bytes to text, in the encodings that Japanese offices save. */
@NullMarked
package kenshin.formats.text;

import org.jspecify.annotations.NullMarked;
