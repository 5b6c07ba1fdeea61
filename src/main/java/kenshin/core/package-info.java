/** The small values that every other package speaks in: money, periods, supply points and messages. */
@NullMarked
package kenshin.core;

import org.jspecify.annotations.NullMarked;
