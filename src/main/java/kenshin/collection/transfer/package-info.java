/** Transfers that the bank reports: each line stored once, and then matched, kept in suspense or set aside. */
@NullMarked
package kenshin.collection.transfer;

import org.jspecify.annotations.NullMarked;
