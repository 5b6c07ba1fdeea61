/** Interest on bills that were paid late (延滞利息). */
@NullMarked
package kenshin.collection.interest;

import org.jspecify.annotations.NullMarked;
