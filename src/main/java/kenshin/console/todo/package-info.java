/** What must be done, for the first page. */
@NullMarked
package kenshin.console.todo;

import org.jspecify.annotations.NullMarked;
