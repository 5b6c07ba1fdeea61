/** The one way of reading and writing tables, as text or as workbooks, however a clerk saved them. */
@NullMarked
package kenshin.formats.table;

import org.jspecify.annotations.NullMarked;
