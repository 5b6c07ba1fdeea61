package kenshin.documents.invoice;

import java.util.List;
import kenshin.core.MeterIndexes;
import kenshin.tariff.Retailer;
import kenshin.tariff.WheelingUnits;
import org.jspecify.annotations.Nullable;

/**
 * What an invoice tells its member beside the money that it asks for.
 *
 * @param retailer as the tariff that priced the invoice has it
 * @param indexes of each meter in turn; none unless every reading of the period came with them
 * @param payerName what to type as the sender of a transfer
 * @param wheeling null if the month has no figure
 * @param message the retailer's own; may be empty
 */
record Background(
        Retailer retailer,
        List<MeterIndexes> indexes,
        List<Received> received,
        PayerName payerName,
        @Nullable WheelingUnits wheeling,
        String message) {
    /** The mark by which a transfer is matched, and the member's name in kana, which is empty if it is not known. */
    record PayerName(String mark, String kana) {}
}
