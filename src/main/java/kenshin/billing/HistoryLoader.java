package kenshin.billing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.formats.csv.HistoryFile;
import kenshin.formats.csv.HistoryRow;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.Arrival;
import kenshin.intake.Contracts;
import kenshin.intake.InputKind;
import kenshin.intake.InputRow;
import kenshin.intake.RejectionReason;
import kenshin.intake.Rejections;
import kenshin.intake.StagedLoader;
import kenshin.intake.UsageHistory;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** Adds, replaces and cancels past periods by supply point and first day. No day may be in two, or on an invoice too. */
@Component
final class HistoryLoader extends StagedLoader<HistoryRow> {
    private final UsageHistory history;
    private final Contracts contracts;

    private record Billed(SupplyPoint supplyPoint, UsagePeriod period, String invoiceNo) {}

    HistoryLoader(Database database, Rejections rejections, UsageHistory history, Contracts contracts) {
        super(database, rejections, HistoryRow.class);
        this.history = history;
        this.contracts = contracts;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.OPENING_HISTORY);
    }

    @Override
    public RecordReader<HistoryRow> open(Arrival arrival) {
        return HistoryFile.open(arrival.path(), arrival.folder().columns());
    }

    @Override
    protected Key keyOf(HistoryRow row) {
        return new Key(row.past().supplyPoint().digits(), row.past().period().start());
    }

    @Override
    protected Map<String, String> cellsOf(HistoryRow row) {
        return HistoryFile.cells(row);
    }

    @Override
    protected void apply(Arrival arrival, List<InputRow<HistoryRow>> rows) {
        Map<SupplyPoint, List<InputRow<HistoryRow>>> byPoint = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.value().past().supplyPoint(), LinkedHashMap::new, Collectors.toList()));
        Map<SupplyPoint, List<PastPeriod>> stored = history.at(byPoint.keySet());
        Map<SupplyPoint, List<Billed>> billed = invoicesAt(byPoint.keySet());
        List<PastPeriod> outdated = new ArrayList<>();
        List<InputRow<HistoryRow>> added = new ArrayList<>();
        byPoint.forEach((point, changes) -> {
            List<PastPeriod> before = stored.getOrDefault(point, List.of());
            for (InputRow<HistoryRow> row :
                    withoutClashes(arrival, changes, before, billed.getOrDefault(point, List.of()))) {
                before.stream().filter(past -> startTogether(past, row)).forEach(outdated::add);
                if (!row.value().cancelled()) {
                    added.add(row);
                }
            }
        });
        history.replace(outdated, added.stream().map(row -> row.value().past()).toList());
        warnOfNobodysPeriods(arrival, added);
    }

    /** A rejected row leaves its stored period in place, which may in turn be in another row's way. */
    private List<InputRow<HistoryRow>> withoutClashes(
            Arrival arrival, List<InputRow<HistoryRow>> changes, List<PastPeriod> before, List<Billed> billed) {
        List<PastPeriod> after = Stream.concat(
                        before.stream().filter(past -> changes.stream().noneMatch(row -> startTogether(past, row))),
                        changes.stream()
                                .map(InputRow::value)
                                .filter(row -> !row.cancelled())
                                .map(HistoryRow::past))
                .toList();
        List<InputRow<HistoryRow>> sound = changes.stream()
                .filter(row -> row.value().cancelled() || !rejectIfItClashes(arrival, row, after, billed))
                .toList();
        return sound.size() == changes.size() ? sound : withoutClashes(arrival, sound, before, billed);
    }

    private boolean rejectIfItClashes(
            Arrival arrival, InputRow<HistoryRow> row, List<PastPeriod> all, List<Billed> billed) {
        UsagePeriod days = row.value().past().period();
        Optional<Billed> invoice =
                billed.stream().filter(each -> each.period().overlaps(days)).findFirst();
        Optional<PastPeriod> other = all.stream()
                .filter(past -> !startTogether(past, row) && past.period().overlaps(days))
                .findFirst();
        if (invoice.isPresent()) {
            reject(
                    arrival,
                    row,
                    RejectionReason.ALREADY_INVOICED,
                    Message.of("opening.days_invoiced", days, invoice.get().invoiceNo()));
        } else if (other.isPresent()) {
            reject(
                    arrival,
                    row,
                    RejectionReason.CONFLICTING_ROWS,
                    Message.of(
                            "opening.history_overlaps",
                            days,
                            other.get().period(),
                            other.get().period().start()));
        }
        return invoice.isPresent() || other.isPresent();
    }

    /** One example is enough. A check of the file alone knows no contracts. */
    private void warnOfNobodysPeriods(Arrival arrival, List<InputRow<HistoryRow>> rows) {
        if (arrival.trial() && !arrival.folder().has(InputKind.CONTRACTS)) {
            return;
        }
        Map<SupplyPoint, List<ContractTerm>> terms = contracts.at(
                rows.stream().map(row -> row.value().past().supplyPoint()).toList());
        List<InputRow<HistoryRow>> nobodys = rows.stream()
                .filter(row -> UsageHistory.contractOf(
                                row.value().past(),
                                terms.getOrDefault(row.value().past().supplyPoint(), List.of()))
                        .isEmpty())
                .toList();
        if (!nobodys.isEmpty()) {
            PastPeriod first = nobodys.get(0).value().past();
            arrival.warn(Fault.at(
                    nobodys.get(0).line(),
                    "opening.no_contract_then",
                    first.supplyPoint(),
                    first.period().start(),
                    nobodys.size()));
        }
    }

    private Map<SupplyPoint, List<Billed>> invoicesAt(Set<SupplyPoint> supplyPoints) {
        return database
                .list(
                        "select i.invoice_no, i.supply_point, i.period_start, i.reading_date from " + Database.WANTED
                                + " left join invoice i on i.supply_point = wanted.id left join replacement x on x.replaced_no = i.invoice_no"
                                + " where i.invoice_no is not null and x.replaced_no is null order by i.invoice_no",
                        row -> new Billed(row.supplyPoint(), row.period(), row.text("invoice_no")),
                        supplyPoints)
                .stream()
                .collect(Collectors.groupingBy(Billed::supplyPoint));
    }

    private static boolean startTogether(PastPeriod past, InputRow<HistoryRow> row) {
        return past.period().start().equals(row.value().past().period().start());
    }
}
