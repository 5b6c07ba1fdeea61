/** The study of a price revision (料金改定), and its report. */
@NullMarked
package kenshin.documents.revision;

import org.jspecify.annotations.NullMarked;
