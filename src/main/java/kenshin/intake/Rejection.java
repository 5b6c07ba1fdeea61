package kenshin.intake;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.formats.table.Dates;
import kenshin.store.Table;
import kenshin.store.Values;
import tools.jackson.databind.json.JsonMapper;

/**
 * A row that was not taken in.
 *
 * @param cells by English column name
 */
record Rejection(long rowId, RejectionReason reason, Fault fault, Map<String, String> cells) {
    static final Table TABLE = new Table(
            "rejection",
            "row_id, file_id, kind, line, reason, message, cells, subject, supply_point, period_start, reading_date, filed_month");
    private static final int MAX_SUBJECT_CHARS = 64;

    /** With as much of its key as can be read, by which its correction is known. */
    Values columns(Arrival arrival) {
        Optional<String> supplyPoint =
                cell("supply_point").map(text -> text.replaceAll("[-\\s]", "")).filter(SupplyPoint::isWellFormed);
        Optional<String> subject = switch (arrival.file().kind()) {
            case CONTRACTS -> cell("contract_id");
            case PAYMENTS, CHARGES, OPENING_ITEMS, STORE_RESULTS -> cell("reference");
            default -> supplyPoint;
        };
        Optional<LocalDate> start = Stream.of("period_start", "start_date", "date")
                .flatMap(column -> cell(column).flatMap(Dates::parseDate).stream())
                .findFirst();
        Optional<LocalDate> readingDate = cell("reading_date").flatMap(Dates::parseDate);
        YearMonth month = cell("billing_month")
                .flatMap(Dates::parseMonth)
                .or(() -> readingDate.map(YearMonth::from))
                .or(() -> start.map(day -> YearMonth.from(day).plusMonths(1)))
                .orElse(YearMonth.from(arrival.run().today()));
        return Values.of(
                rowId,
                arrival.fileId(),
                arrival.file().kind(),
                fault.line(),
                reason,
                fault.message(),
                JsonMapper.shared().writeValueAsString(new TreeMap<>(cells)),
                subject.orElse(null),
                supplyPoint.orElse(null),
                start.orElse(null),
                readingDate.orElse(null),
                month);
    }

    private Optional<String> cell(String column) {
        String text = Normalizer.normalize(cells.getOrDefault(column, ""), Normalizer.Form.NFKC);
        return Optional.of(
                        Message.withoutControls(text).replaceAll("[=\"']", "").strip())
                .filter(plain -> !plain.isEmpty() && plain.length() <= MAX_SUBJECT_CHARS);
    }
}
