package kenshin.rating;

import kenshin.core.Message;

/** A contract row that will hold its bills, with the cause and the remedy. */
public record ContractFault(ContractTerm term, Message message) {}
