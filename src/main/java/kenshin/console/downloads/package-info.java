/** Print batches, letters, reports and exports. */
@NullMarked
package kenshin.console.downloads;

import org.jspecify.annotations.NullMarked;
