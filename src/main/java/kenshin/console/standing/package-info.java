/** How things stand with one member, in sentences. */
@NullMarked
package kenshin.console.standing;

import org.jspecify.annotations.NullMarked;
