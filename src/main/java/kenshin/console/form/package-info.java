/** Gives an act of the desk its form, its preview, its confirmation and its result. */
@NullMarked
package kenshin.console.form;

import org.jspecify.annotations.NullMarked;
