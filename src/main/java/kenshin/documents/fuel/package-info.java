/** The monthly fuel notice (燃料費調整単価のお知らせ). */
@NullMarked
package kenshin.documents.fuel;

import org.jspecify.annotations.NullMarked;
