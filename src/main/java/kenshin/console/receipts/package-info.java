/** Arrears, and the transfers that wait for a clerk. */
@NullMarked
package kenshin.console.receipts;

import org.jspecify.annotations.NullMarked;
