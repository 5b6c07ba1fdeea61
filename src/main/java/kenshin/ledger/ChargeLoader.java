package kenshin.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.csv.ChargeFile;
import kenshin.formats.csv.ChargeRow;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.rating.ConsumptionTax;
import kenshin.tariff.FurtherRates;
import org.springframework.stereotype.Component;

/** Posts construction costs, settlements and damages, which are payable by transfer (Kansai terms, article 19). */
@Component
final class ChargeLoader extends PostingLoader<ChargeRow> {
    ChargeLoader(PostingBooks books) {
        super(books, ChargeRow.class);
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.CHARGES);
    }

    @Override
    public RecordReader<ChargeRow> open(Arrival arrival) {
        return ChargeFile.open(arrival.path(), arrival.folder().columns());
    }

    @Override
    protected Map<String, String> cellsOf(ChargeRow row) {
        return ChargeFile.cells(row);
    }

    @Override
    boolean isTooEarly(ChargeRow row, LocalDate today) {
        return false;
    }

    @Override
    Posting postingOf(ChargeRow row, Party party, FurtherRates rates) {
        int percent = rates.taxPercent(YearMonth.from(row.date()));
        Yen tax = row.taxable() ? ConsumptionTax.includedIn(row.amount(), percent) : Yen.ZERO;
        Entry entry = new Entry(
                EntryKind.ONE_OFF_CHARGE.idFor(row.reference()),
                EntryKind.ONE_OFF_CHARGE,
                party,
                null,
                row.date(),
                row.description(),
                Map.of(
                        Account.RECEIVABLE,
                        row.amount(),
                        Account.TAX,
                        tax.negate(),
                        Account.OTHER_INCOME,
                        tax.minus(row.amount())));
        return Posting.byTransfer(
                entry, Objects.requireNonNullElse(row.dueDate(), row.date().plusDays(Posting.DAYS_TO_PAY)));
    }
}
