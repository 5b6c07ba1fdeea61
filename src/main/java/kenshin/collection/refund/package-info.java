/** Refunds by bank file (総合振込): who is paid, into which account, and the life of each file. */
@NullMarked
package kenshin.collection.refund;

import org.jspecify.annotations.NullMarked;
