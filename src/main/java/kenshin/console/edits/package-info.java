/** The forms that stand in for an input file, and the list of what the master does not have yet. */
@NullMarked
package kenshin.console.edits;

import org.jspecify.annotations.NullMarked;
