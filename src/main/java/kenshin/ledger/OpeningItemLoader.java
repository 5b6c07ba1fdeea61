package kenshin.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.ExcelDamage;
import kenshin.core.RecordReader;
import kenshin.formats.csv.OpeningItemFile;
import kenshin.formats.csv.OpeningItemRow;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.intake.InputRow;
import kenshin.intake.Rejections;
import kenshin.intake.StagedLoader;
import org.springframework.stereotype.Component;

/** Posts another system's unpaid bills and credits, each reference once however often it comes. */
@Component
final class OpeningItemLoader extends StagedLoader<OpeningItemRow> {
    private final OpeningPage.Books books;

    OpeningItemLoader(OpeningPage.Books books, Rejections rejections) {
        super(books.database(), rejections, OpeningItemRow.class);
        this.books = books;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.OPENING_ITEMS);
    }

    @Override
    public RecordReader<OpeningItemRow> open(Arrival arrival) {
        return OpeningItemFile.open(arrival.path(), arrival.folder().columns());
    }

    @Override
    protected Key keyOf(OpeningItemRow row) {
        return new Key(ExcelDamage.withoutZeros(row.reference()), null);
    }

    @Override
    protected Map<String, String> cellsOf(OpeningItemRow row) {
        return OpeningItemFile.cells(row);
    }

    /** The references 0001 and 1 are of two series only if the rows have nothing else in common. */
    @Override
    protected boolean contradict(OpeningItemRow one, OpeningItemRow other) {
        return one.reference().equals(other.reference())
                || one.contractId().equals(other.contractId())
                || (one.month().equals(other.month()) && one.amount().equals(other.amount()));
    }

    @Override
    protected void apply(Arrival arrival, List<InputRow<OpeningItemRow>> rows) {
        if (rows.isEmpty()
                || (arrival.trial()
                        && !(arrival.folder().has(InputKind.CONTRACTS)
                                && arrival.folder().has(InputKind.TARIFF)))) {
            return;
        }
        OpeningPage page = new OpeningPage(
                books, arrival, rows.stream().map(InputRow::value).toList());
        List<OpeningItem> items = new ArrayList<>();
        for (InputRow<OpeningItemRow> row : rows) {
            try {
                page.itemFor(row).ifPresent(items::add);
            } catch (OpeningPage.Refusal refusal) {
                reject(arrival, row, refusal.reason, refusal.why);
            }
        }
        books.items().post(arrival.run(), items);
        page.warnings().forEach(arrival::warn);
    }
}
