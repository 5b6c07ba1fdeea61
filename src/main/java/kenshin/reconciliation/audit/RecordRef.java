package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.store.Row;
import org.apiguardian.api.API;

/**
 * The record that a finding is about. A part that is not known is empty.
 *
 * @param name what a person would look it up by: an invoice number, an entry id, a file, a supply point
 */
@API(status = INTERNAL)
public record RecordRef(String name, String retailer, String contractId) {
    static RecordRef of(String name, Row row) {
        return new RecordRef(name, row.text("retailer"), row.text("contract_id"));
    }
}
