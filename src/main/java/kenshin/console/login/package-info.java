/** Who may log in, and what each may ask for. */
@NullMarked
package kenshin.console.login;

import org.jspecify.annotations.NullMarked;
