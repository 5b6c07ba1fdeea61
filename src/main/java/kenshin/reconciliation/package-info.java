/** Proves a month: derives each side of every total on its own, and names the records behind any difference. */
@NullMarked
package kenshin.reconciliation;

import org.jspecify.annotations.NullMarked;
