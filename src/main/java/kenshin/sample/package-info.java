/** Synthetic input: the packed sample, and seeded folders of any size. Nothing here describes a real member. */
@NullMarked
package kenshin.sample;

import org.jspecify.annotations.NullMarked;
