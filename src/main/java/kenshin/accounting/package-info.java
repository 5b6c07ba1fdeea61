/** The accountant's month: its figures, their tie to the ledger, and its journal file. */
@NullMarked
package kenshin.accounting;

import org.jspecify.annotations.NullMarked;
