/** Puts the jobs in order and keeps the record of runs: the operations behind both the command line and the console. */
@NullMarked
package kenshin.nightly;

import org.jspecify.annotations.NullMarked;
