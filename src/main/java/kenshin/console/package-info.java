/** The operator's pages in a browser, on the same operations as the command line. */
@NullMarked
package kenshin.console;

import org.jspecify.annotations.NullMarked;
