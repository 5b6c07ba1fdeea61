/** Letters to members: who is due one, and the record of what each said. */
@NullMarked
package kenshin.collection.arrears;

import org.jspecify.annotations.NullMarked;
