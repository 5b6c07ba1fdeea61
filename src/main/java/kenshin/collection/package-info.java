/** Direct debit: the request that goes to the bank, and what follows from the bank's answer. */
@NullMarked
package kenshin.collection;

import org.jspecify.annotations.NullMarked;
