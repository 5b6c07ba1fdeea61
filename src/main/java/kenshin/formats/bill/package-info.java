/** The form in which an invoice's bill is stored. */
@NullMarked
package kenshin.formats.bill;

import org.jspecify.annotations.NullMarked;
