/** Takes the input folder's files into the database, each one whole and once, and gives back what was stored. */
@NullMarked
package kenshin.intake;

import org.jspecify.annotations.NullMarked;
