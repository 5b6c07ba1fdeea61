/** Sets the ledger's account {@code bank} against the bank's statements (銀行勘定調整). */
@NullMarked
package kenshin.reconciliation.statement;

import org.jspecify.annotations.NullMarked;
