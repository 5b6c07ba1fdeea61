/** Turns waiting readings into invoices, and corrects invoices that turn out wrong. */
@NullMarked
package kenshin.billing;

import org.jspecify.annotations.NullMarked;
