/** The grid operator's monthly usage message (OCCTO 低圧月間確定使用量, W5 1220), as XML or zipped. */
@NullMarked
package kenshin.formats.occto;

import org.jspecify.annotations.NullMarked;
