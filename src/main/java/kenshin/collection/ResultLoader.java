package kenshin.collection;

import java.time.MonthDay;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.zengin.Debit;
import kenshin.formats.zengin.Header;
import kenshin.formats.zengin.Trailer;
import kenshin.formats.zengin.ZenginReader;
import kenshin.formats.zengin.ZenginRecord;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.intake.Loader;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Table;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Matches a bank's result file (振替結果) to the request that it answers, and has it posted whole or not at all. */
@Component
final class ResultLoader implements Loader {
    private static final Table ROWS = new Table("result_row", "line, customer_no, amount_sen, result_code");
    private static final int MISMATCHES_SHOWN = 20;

    private final Database database;
    private final Requests requests;
    private final Results results;

    ResultLoader(Database database, Requests requests, Results results) {
        this.database = database;
        this.requests = requests;
        this.results = results;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.BANK_RESULT);
    }

    @Override
    public void admit(Arrival arrival) {
        Groups<Values> rows =
                new Groups<>(row -> row, Batch.chunkSize(), page -> database.insert(ROWS, page, row -> row));
        try (RecordReader<ZenginRecord> reader = ZenginReader.open(arrival.path())) {
            Header header = null;
            for (ZenginRecord record = reader.next(); record != null; record = reader.next()) {
                if (record instanceof Header first) {
                    header = first;
                } else if (record instanceof Debit debit) {
                    rows.add(Values.of(
                            reader.line(),
                            debit.customerNumber(),
                            Yen.of(debit.yen()),
                            debit.result().digit()));
                } else if (record instanceof Trailer trailer && header != null) {
                    rows.finish();
                    admitGroup(arrival, header, trailer, reader.line());
                    database.update("delete from result_row");
                }
            }
        }
    }

    private void admitGroup(Arrival arrival, Header header, Trailer trailer, long line) {
        if (trailer.count() == 0) {
            return;
        }
        if (trailer.isRequest()) {
            throw BadFileException.at(line, "collection.is_a_request");
        }
        if (arrival.trial()) {
            return;
        }
        List<DebitFile> matching = matching(header, trailer, line);
        List<DebitFile> unanswered = requests.unanswered();
        // The date has no year, so a result that fits an answered request is taken for that one's first.
        if (matching.stream().anyMatch(file -> !unanswered.contains(file) && isAlreadyPosted(file))) {
            arrival.run().say("collection.posted_before", arrival.file().name());
            return;
        }
        DebitFile file = matching.stream()
                .filter(unanswered::contains)
                .findFirst()
                .orElseThrow(() -> BadFileException.at(
                        line, "collection.other_result_posted", matching.get(0).name()));
        if (file.day().date().isAfter(arrival.run().today())) {
            throw BadFileException.at(
                    line,
                    "collection.result_too_early",
                    file.day().date(),
                    arrival.run().today());
        }
        results.post(arrival, file, trailer);
    }

    /** The requests of that consignor and day whose every record the result repeats, latest first; at least one. */
    private List<DebitFile> matching(Header header, Trailer trailer, long line) {
        List<DebitFile> sameDay = database
                .list(
                        "select * from debit_file where consignor_code = ? order by debit_date desc, part",
                        DebitFile::of,
                        header.consignorCode())
                .stream()
                .filter(file -> MonthDay.from(file.day().date()).equals(header.debitDay()))
                .toList();
        if (sameDay.isEmpty()) {
            MonthDay day = header.debitDay();
            throw BadFileException.at(
                    line,
                    "collection.no_such_request",
                    header.consignorCode(),
                    day.getMonthValue(),
                    day.getDayOfMonth());
        }
        Optional<Fault> repeat = database.find(
                "select max(line) as line, customer_no from result_row group by customer_no having count(*) > 1 order by line limit 1",
                row -> Fault.at(row.number("line"), "collection.customer_twice", row.number("customer_no")));
        if (repeat.isPresent()) {
            throw new BadFileException(List.of(repeat.get()));
        }
        List<DebitFile> matching = sameDay.stream()
                .filter(file -> mismatches(file, trailer, line).isEmpty())
                .toList();
        if (matching.isEmpty()) {
            throw new BadFileException(mismatches(sameDay.get(0), trailer, line));
        }
        return matching;
    }

    private List<Fault> mismatches(DebitFile file, Trailer trailer, long line) {
        List<Fault> faults = database.list(
                """
                select a.line, a.customer_no, a.amount_sen from result_row a where not exists (select 1 from debit_record r
                    where r.retailer = ? and r.debit_date = ? and r.customer_no = a.customer_no and r.amount_sen = a.amount_sen
                      and a.customer_no between ? and ?)
                order by a.line limit %d""".formatted(MISMATCHES_SHOWN),
                row -> Fault.at(
                        row.number("line"),
                        "collection.not_requested",
                        row.number("customer_no"),
                        row.yen("amount_sen"),
                        file.name()),
                file.parameters());
        return faults.isEmpty() && trailer.count() != file.records()
                ? List.of(Fault.at(line, "collection.records_missing", trailer.count(), file.records(), file.name()))
                : faults;
    }

    private boolean isAlreadyPosted(DebitFile file) {
        String ofFile = "retailer = ? and debit_date = ?";
        long differing = database.number(
                "select count(*) from result_row a where a.result_code <> coalesce((select f.result_code from debit_failure f where "
                        + ofFile + " and f.customer_no = a.customer_no), 0)",
                file.day().retailerId(),
                file.day().date());
        long fromBank = database.number(
                "select count(file_id) from debit_result where " + ofFile + " and part = ?",
                file.day().retailerId(),
                file.day().date(),
                file.part());
        return differing == 0 && fromBank == 1;
    }
}
