package kenshin.ledger;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.csv.PaymentFile;
import kenshin.formats.csv.PaymentRow;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.tariff.FurtherRates;
import org.springframework.stereotype.Component;

/** Posts transfers received (振込) and refunds paid (返金). A refund is a debt that uses up the member's credit. */
@Component
final class PaymentLoader extends PostingLoader<PaymentRow> {
    PaymentLoader(PostingBooks books) {
        super(books, PaymentRow.class);
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.PAYMENTS);
    }

    @Override
    public RecordReader<PaymentRow> open(Arrival arrival) {
        return PaymentFile.open(arrival.path(), arrival.folder().columns());
    }

    @Override
    protected Map<String, String> cellsOf(PaymentRow row) {
        return PaymentFile.cells(row);
    }

    @Override
    boolean isTooEarly(PaymentRow row, LocalDate today) {
        return row.date().isAfter(today);
    }

    @Override
    Posting postingOf(PaymentRow row, Party party, FurtherRates rates) {
        EntryKind kind = row.refund() ? EntryKind.REFUND : EntryKind.TRANSFER_RECEIVED;
        Yen owed = row.refund() ? row.amount() : row.amount().negate();
        return Posting.byTransfer(
                Entry.against(Account.BANK, kind, row.reference(), party, row.date(), "", owed), row.date());
    }
}
