/** Writes a worksheet as a page and as tables. */
@NullMarked
package kenshin.reconciliation.report;

import org.jspecify.annotations.NullMarked;
