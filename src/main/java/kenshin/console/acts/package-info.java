/** The forms of the acts on bills, debts, bank files and months. */
@NullMarked
package kenshin.console.acts;

import org.jspecify.annotations.NullMarked;
