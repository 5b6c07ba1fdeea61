/** Values, lists, charts and downloads, as any page shows them. */
@NullMarked
package kenshin.console.view;

import org.jspecify.annotations.NullMarked;
