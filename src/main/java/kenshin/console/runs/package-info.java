/** The pages for today, runs, reconciliations and the audit trail. */
@NullMarked
package kenshin.console.runs;

import org.jspecify.annotations.NullMarked;
