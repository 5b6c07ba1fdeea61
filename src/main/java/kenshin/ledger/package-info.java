/** The append-only, double-entry record of what each member owes, and what is still open of it. */
@NullMarked
package kenshin.ledger;

import org.jspecify.annotations.NullMarked;
