/** The guide for clerks. */
@NullMarked
package kenshin.console.guide;

import org.jspecify.annotations.NullMarked;
