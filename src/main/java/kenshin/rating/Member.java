package kenshin.rating;

/** The holder of a contract (組合員), to whom its invoices are addressed. What was not given is empty. */
public record Member(String name, String postalCode, String address) {}
