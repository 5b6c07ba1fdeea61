/** Why one bill differs from another. */
@NullMarked
package kenshin.rating.change;

import org.jspecify.annotations.NullMarked;
