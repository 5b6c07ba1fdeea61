/** The tables that the command line and the console export. */
@NullMarked
package kenshin.desk.export;

import org.jspecify.annotations.NullMarked;
