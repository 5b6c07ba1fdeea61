package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.ledger.Party;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.HomeMode;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The record of letters. */
@API(status = INTERNAL)
@Component
public record Letters(Database database, HomeMode mode) {
    private static final Table TABLE = new Table(
            "letter",
            "letter_no, kind, retailer, contract_id, issued_on, batch_no, trial, tariff_id, name, postal_code, address, content");
    private static final int MOST_IN_A_BATCH = 500;

    /** Any number of drafts, a page at a time. Asked again on the same books, it gives the same. */
    @API(status = INTERNAL)
    public interface Drafts {
        void forEachPage(Consumer<List<Draft>> action);
    }

    private record Batching(long batchNo, int letters) {}

    /** Numbers the drafts, and puts each retailer's into batches that wait to be written. */
    public void add(Drafts drafts, LocalDate today) {
        boolean trial = mode.isTrial();
        int most = Math.min(MOST_IN_A_BATCH, Batch.chunkSize());
        Map<String, Batching> filling = new HashMap<>();
        drafts.forEachPage(page -> {
            long number = database.number("select max(letter_no) from letter");
            List<Values> rows = new ArrayList<>();
            for (Draft draft : page) {
                number++;
                Batching batch = filling.get(draft.party().retailerId());
                if (batch == null || batch.letters() == most) {
                    batch = new Batching(number, 0);
                    markUnwritten(number);
                }
                filling.put(draft.party().retailerId(), new Batching(batch.batchNo(), batch.letters() + 1));
                rows.add(Values.of(
                        number,
                        draft.kind(),
                        draft.party().retailerId(),
                        draft.party().contractId(),
                        today,
                        batch.batchNo(),
                        trial,
                        draft.tariffId(),
                        draft.member().name(),
                        draft.member().postalCode(),
                        draft.member().address(),
                        ContentCodec.write(draft.content())));
            }
            database.insert(TABLE, rows, row -> row);
        });
    }

    /** Its batch is to be written again without it, so that it is not posted by mistake. */
    public void withdraw(Letter letter, LocalDate today) {
        database.update("update letter set withdrawn_on = ? where letter_no = ?", today, letter.number());
        markWritten(letter.batchNo());
        markUnwritten(letter.batchNo());
    }

    public Letter named(long number) {
        return find(number).orElseThrow(() -> new RefusedException("letters.no_letter", number));
    }

    public Optional<Letter> find(long number) {
        return database.find("select * from letter where letter_no = ?", Letters::letterOf, number);
    }

    /** Without those that were withdrawn. */
    public List<Letter> inBatch(long batchNo) {
        return database.list(
                "select * from letter where batch_no = ? and withdrawn_on is null order by letter_no",
                Letters::letterOf,
                batchNo);
    }

    public List<Long> unwrittenBatches() {
        return database.list("select batch_no from unwritten_batch order by batch_no", row -> row.number("batch_no"));
    }

    public void markWritten(long batchNo) {
        database.update("delete from unwritten_batch where batch_no = ?", batchNo);
    }

    /** The letters that count, latest first: not those that were withdrawn, nor a trial's once the home is live. */
    public Map<Party, List<Letter>> sentTo(Collection<String> contractIds) {
        List<Letter> all = database.withKeys("letter", "contract_id", contractIds, Letters::letterOf);
        boolean trial = !all.isEmpty() && mode.isTrial();
        return all.stream()
                .filter(letter -> letter.withdrawnOn() == null && (trial || !letter.trial()))
                .sorted(Comparator.comparingLong(Letter::number).reversed())
                .collect(Collectors.groupingBy(Letter::party));
    }

    List<Letter> before(long number, @Nullable String contractId, int limit) {
        return contractId == null
                ? database.list(
                        "select * from letter where letter_no < ? order by letter_no desc limit ?",
                        Letters::letterOf,
                        number,
                        limit)
                : database.list(
                        "select * from letter where contract_id = ? and letter_no < ? order by letter_no desc limit ?",
                        Letters::letterOf,
                        contractId,
                        number,
                        limit);
    }

    private void markUnwritten(long batchNo) {
        database.update("insert into unwritten_batch (batch_no) values (?)", batchNo);
    }

    private static Letter letterOf(Row row) {
        LetterKind kind = row.code("kind", LetterKind.class);
        return new Letter(
                row.number("letter_no"),
                row.date("issued_on"),
                row.number("batch_no"),
                row.flag("trial"),
                row.dateOrNull("withdrawn_on"),
                new Draft(
                        kind,
                        Party.of(row),
                        row.integer("tariff_id"),
                        Contracts.memberOf(row),
                        ContentCodec.read(kind, row.text("content"))));
    }
}
