package kenshin.formats.csv;

import kenshin.rating.ContractTerm;

/**
 * One row of a contracts file.
 *
 * @param cancelled the row takes back an earlier one with the same contract and start date (取消)
 */
public record ContractRow(ContractTerm term, boolean cancelled) {}
