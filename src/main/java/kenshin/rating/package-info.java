/** Turns a contract, a reading and the rates into a bill with its working, or into a reason to hold. */
@NullMarked
package kenshin.rating;

import org.jspecify.annotations.NullMarked;
