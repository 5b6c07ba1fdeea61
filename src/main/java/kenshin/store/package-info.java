/** The home folder, the database and its schema, the run lock, and the footing that every job stands on. */
@NullMarked
package kenshin.store;

import org.jspecify.annotations.NullMarked;
