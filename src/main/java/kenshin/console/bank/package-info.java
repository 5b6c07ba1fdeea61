/** Debit files and refund files, on their way to the bank. */
@NullMarked
package kenshin.console.bank;

import org.jspecify.annotations.NullMarked;
