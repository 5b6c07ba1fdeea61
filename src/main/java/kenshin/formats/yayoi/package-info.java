/** The journal file that 弥生会計 imports (弥生インポート形式). */
@NullMarked
package kenshin.formats.yayoi;

import org.jspecify.annotations.NullMarked;
