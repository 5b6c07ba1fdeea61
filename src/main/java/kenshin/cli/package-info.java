/** The command line: it reads options, calls one operation, and shows what came of it. */
@NullMarked
package kenshin.cli;

import org.jspecify.annotations.NullMarked;
