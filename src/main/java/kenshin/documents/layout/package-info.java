/** What the documents share: sheets, columns, tables, charts, fonts and wording. */
@NullMarked
package kenshin.documents.layout;

import org.jspecify.annotations.NullMarked;
