/** Partitions on other machines: the remote partitioning of Spring Batch, over a channel kept in PostgreSQL. */
@NullMarked
package kenshin.workers;

import org.jspecify.annotations.NullMarked;
