/** The pages for members, invoices, holds, rebills and fuel prices. */
@NullMarked
package kenshin.console.billing;

import org.jspecify.annotations.NullMarked;
