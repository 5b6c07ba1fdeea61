package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.ExcelDamage;
import kenshin.core.SupplyPoint;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The contracts that a rejected row names, where that row could change what is debited, or from which account. */
@API(status = INTERNAL)
@Component
public record DoubtedContracts(Database database) {
    /** A past period, and a contract row whose id could not be read, are found through their supply point. */
    private static final String OPEN_ROWS = """
            select f.path, j.row_id, j.line, j.kind, j.reason, j.cells,
                coalesce(case when j.kind <> 'opening_history' then j.subject end, (select t.contract_id from contract_term t
                    where t.supply_point = j.supply_point and (j.reading_date is null or t.start_date < j.reading_date)
                    order by t.start_date desc, t.contract_id limit 1), '') as subject
            from input_file f left join rejection j on j.file_id = f.file_id and j.closed_as is null
            where f.kind in ('contracts', 'payments', 'charges', 'opening_items', 'opening_history')
                and f.status = 'imported' and j.row_id is not null
            order by j.row_id""";

    /** Of a charge, only an amount that is plainly a debt cannot lessen a debit. */
    private static final String DEBT = "[¥\\\\]?[0-9][0-9,.]*円?";

    /**
     * One such row.
     *
     * @param place its file and line
     * @param holdId what {@code holds discard} takes
     */
    public record Doubt(String contractId, String place, String holdId) {}

    /** Where a contract row was rejected, and from when it would have applied, if that could be read. */
    public record RejectedRow(
            SupplyPoint supplyPoint, String place, @Nullable LocalDate startDate) {}

    /** A row whose supply point was unreadable is still found through its contract id. */
    public void forEachContractRow(Consumer<RejectedRow> action) {
        database.forEach("""
                select f.path, j.line, j.period_start, coalesce((select min(t.supply_point) from contract_term t
                    where t.contract_id = j.subject), j.supply_point) as supply_point
                from input_file f left join rejection j on j.file_id = f.file_id and j.closed_as is null
                where f.kind = 'contracts' and f.status = 'imported' and j.row_id is not null order by j.row_id""", row -> {
            if (row.textOrNull("supply_point") != null) {
                action.accept(new RejectedRow(
                        row.supplyPoint(),
                        row.text("path") + ":" + row.number("line"),
                        row.dateOrNull("period_start")));
            }
        });
    }

    public void forEach(Consumer<Doubt> action) {
        database.forEach(
                OPEN_ROWS,
                row -> contractIn(row)
                        .ifPresent(id -> action.accept(new Doubt(
                                id, row.text("path") + ":" + row.number("line"), RowIds.show(row.number("row_id"))))));
    }

    /** The first row about each of these contracts that has one, even if a spreadsheet has dropped the zeros of its id. */
    public Map<String, Doubt> among(Set<String> contractIds) {
        Map<String, Doubt> doubts = new HashMap<>();
        Map<String, List<String>> byNumber =
                contractIds.stream().collect(Collectors.groupingBy(ExcelDamage::withoutZeros));
        forEach(doubt -> byNumber.getOrDefault(ExcelDamage.withoutZeros(doubt.contractId()), List.of())
                .forEach(id -> doubts.putIfAbsent(id, doubt)));
        return doubts;
    }

    private static Optional<String> contractIn(Row row) {
        InputKind kind = row.code("kind", InputKind.class);
        RejectionReason reason = row.code("reason", RejectionReason.class);
        // History matters only where it says that an invoice's days were billed before; a closed date concerns its row
        // alone.
        if (reason == RejectionReason.DEBIT_DATE_NOT_OPEN
                || (kind == InputKind.OPENING_HISTORY && reason != RejectionReason.ALREADY_INVOICED)) {
            return Optional.empty();
        }
        if (kind == InputKind.CONTRACTS || kind == InputKind.OPENING_HISTORY) {
            return Optional.of(row.text("subject"));
        }
        Map<String, String> cells = Rejections.cellsOf(row.text("cells"));
        boolean debt = kind == InputKind.CHARGES && plain(cells, "amount").matches(DEBT);
        return debt ? Optional.empty() : Optional.of(plain(cells, "contract_id"));
    }

    static String plain(Map<String, String> cells, String column) {
        return Normalizer.normalize(cells.getOrDefault(column, ""), Normalizer.Form.NFKC)
                .replaceAll("[=\"'\\s]", "");
    }
}
