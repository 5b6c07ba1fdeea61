/** Reminders, notices of termination, receipts and invoices for one-off charges. */
@NullMarked
package kenshin.documents.letter;

import org.jspecify.annotations.NullMarked;
