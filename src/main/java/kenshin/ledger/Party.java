package kenshin.ledger;

import kenshin.store.Row;

/** A contract in one retailer's books. Money never passes from one party to another. */
public record Party(String retailerId, String contractId) {
    public static Party of(Row row) {
        return new Party(row.text("retailer"), row.text("contract_id"));
    }
}
