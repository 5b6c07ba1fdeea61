/** What an operator can do to the books. The command line and the console both ask here. */
@NullMarked
package kenshin.desk;

import org.jspecify.annotations.NullMarked;
