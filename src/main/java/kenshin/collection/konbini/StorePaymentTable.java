package kenshin.collection.konbini;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import kenshin.formats.csv.StoreResultFile;
import kenshin.formats.table.ReportWriter;
import kenshin.ledger.Party;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register of payments at stores as the rows of an export. */
@API(status = API.Status.INTERNAL)
@Component
public record StorePaymentTable(StorePayments register) {
    public static final String COLUMNS =
            "reference,status,retailer,contract_id,paid_on,paid_at,store,amount,remitted_on,barcode";

    /** Those paid in a calendar month, or all. */
    public void forEachRow(@Nullable YearMonth month, Consumer<List<?>> action) {
        register.forEach(month, payment -> {
            Party payer = payment.payer();
            action.accept(Arrays.asList(
                    payment.reference(),
                    payment.status().code(),
                    payer == null ? null : payer.retailerId(),
                    payer == null ? null : ReportWriter.id(payer.contractId()),
                    payment.paidOn(),
                    payment.time().substring(0, 2) + ":" + payment.time().substring(2),
                    payment.store(),
                    payment.amount(),
                    payment.remittedOn(),
                    StoreResultFile.BARCODE_MARK + payment.barcode()));
        });
    }
}
