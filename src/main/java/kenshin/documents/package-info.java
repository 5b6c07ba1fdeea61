/** What members receive: invoices and notices as PDF. */
@NullMarked
package kenshin.documents;

import org.jspecify.annotations.NullMarked;
