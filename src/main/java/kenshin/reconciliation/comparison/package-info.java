/** Pairs another system's bills with ours. */
@NullMarked
package kenshin.reconciliation.comparison;

import org.jspecify.annotations.NullMarked;
