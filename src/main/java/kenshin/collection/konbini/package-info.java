/** Payment at convenience stores (コンビニ収納): the slips, and what the agency reports of them. */
@NullMarked
package kenshin.collection.konbini;

import org.jspecify.annotations.NullMarked;
