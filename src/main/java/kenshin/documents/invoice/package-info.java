/** What an invoice (請求書) shows, and where. */
@NullMarked
package kenshin.documents.invoice;

import org.jspecify.annotations.NullMarked;
