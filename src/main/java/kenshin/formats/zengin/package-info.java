/** The Zengin direct-debit file (全銀 預金口座振替, type 91), as a request to the bank and as the bank's result. */
@NullMarked
package kenshin.formats.zengin;

import org.jspecify.annotations.NullMarked;
