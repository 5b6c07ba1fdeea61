/** The pages for files that come in, and for bank files that go out. */
@NullMarked
package kenshin.console.files;

import org.jspecify.annotations.NullMarked;
