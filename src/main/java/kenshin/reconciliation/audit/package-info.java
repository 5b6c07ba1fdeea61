/** The checks of a month, and the worksheet on which they write their figures and findings. */
@NullMarked
package kenshin.reconciliation.audit;

import org.jspecify.annotations.NullMarked;
