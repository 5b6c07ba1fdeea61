/** A small PDF writer: A4 pages of Japanese text, rules and tints, in embedded fonts. */
@NullMarked
package kenshin.formats.pdf;

import org.jspecify.annotations.NullMarked;
