package kenshin.collection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.formats.zengin.Trailer;
import kenshin.intake.Arrival;
import kenshin.intake.PriceStore;
import kenshin.ledger.Account;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.ledger.Party;
import kenshin.ledger.Posting;
import kenshin.ledger.SetOffs;
import kenshin.store.Audit;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Acts on what became of a bank file: receipts, one retry, the move to transfer and the late fee. */
@Component
public final class Results {
    private static final Trailer NOTHING = new Trailer(0, 0, 0, 0, 0, 0);

    private final Database database;
    private final PriceStore prices;
    private final Requests requests;
    private final Ledger ledger;
    private final OpenItems openItems;
    private final SetOffs setOffs;
    private final Audit audit;

    private record Answer(Party party, Yen amount, boolean failed) {}

    Results(
            Database database,
            PriceStore prices,
            Requests requests,
            Ledger ledger,
            OpenItems openItems,
            SetOffs setOffs,
            Audit audit) {
        this.database = database;
        this.prices = prices;
        this.requests = requests;
        this.ledger = ledger;
        this.openItems = openItems;
        this.setOffs = setOffs;
        this.audit = audit;
    }

    /** For files that the bank never took: their items go to the next open date, and nobody counts as having failed. */
    public void declareNotSent(Run run, DebitDay day, String reason) {
        List<DebitFile> files = requests.unanswered().stream()
                .filter(file -> file.day().equals(day))
                .toList();
        if (files.isEmpty()) {
            throw new RefusedException("collection.no_unanswered_file", day.retailerId(), day.date());
        }
        LocalDate next = dueDates(run).regularAfter(retailerOf(day), day.date());
        database.inTransaction(() -> {
            for (DebitFile file : files) {
                store(file, null, NOTHING, run.today());
                forEachPage(
                        file,
                        answers -> openItems.reschedule(itemsOf(day, answers).stream()
                                .map(item -> item.returned(false).postponedTo(next))
                                .toList()));
                audit.record(run.operator(), "not-sent", file.name(), reason);
                run.say("collection.not_sent", file.name(), file.records(), next);
            }
        });
    }

    /** Posts the rows of {@code result_row}, which have been matched to this file. */
    void post(Arrival arrival, DebitFile file, Trailer trailer) {
        Run run = arrival.run();
        DebitDay day = file.day();
        store(file, arrival.fileId(), trailer, run.today());
        database.update("""
                insert into debit_failure (retailer, debit_date, customer_no, result_code)
                select cast(? as varchar), cast(? as date), customer_no, result_code from result_row where result_code <> 0""", day.retailerId(), day.date());
        Retailer retailer = retailerOf(day);
        Optional<LocalDate> retry = dueDates(run).retryAfter(retailer, day.date());
        forEachPage(file, answers -> {
            ledger.postCollected(
                    answers.stream()
                            .filter(answer -> !answer.failed())
                            .map(answer -> receipt(day, answer))
                            .toList(),
                    day.date(),
                    run.today());
            fail(
                    run,
                    day,
                    answers.stream().filter(Answer::failed).toList(),
                    retry,
                    retailer.payment().lateFee());
        });
        setOffs.againstTransfers(run.today());
        run.count(Count.DEBITS_COLLECTED, trailer.collectedCount());
        run.count(Count.DEBITS_FAILED, trailer.failedCount());
    }

    /** Kansai terms, articles 18 to 20. */
    private void fail(Run run, DebitDay day, List<Answer> failed, Optional<LocalDate> retry, Yen lateFee) {
        List<OpenItem> items = new ArrayList<>();
        for (OpenItem item : itemsOf(day, failed)) {
            OpenItem back = item.returned(true);
            items.add(back.failures() == 1 && retry.isPresent() ? back.postponedTo(retry.get()) : back.byTransfer());
        }
        openItems.reschedule(items);
        List<Posting> fees = items.stream()
                .filter(item -> item.debitDate() == null && lateFee.isPositive())
                .map(OpenItem::party)
                .distinct()
                .map(party -> Entry.against(
                        Account.OTHER_INCOME,
                        EntryKind.LATE_FEE,
                        day.cause(party.contractId()),
                        party,
                        day.date(),
                        "",
                        lateFee))
                .map(fee -> Posting.byTransfer(fee, run.today().plusDays(Posting.DAYS_TO_PAY)))
                .toList();
        ledger.post(fees, run.today());
    }

    private static Entry receipt(DebitDay day, Answer answer) {
        Party party = answer.party();
        return Entry.against(
                Account.BANK,
                EntryKind.DEBIT_COLLECTED,
                day.cause(party.contractId()),
                party,
                day.date(),
                "",
                answer.amount().negate());
    }

    private List<OpenItem> itemsOf(DebitDay day, List<Answer> answers) {
        return openItems.debitedOn(
                day.retailerId(),
                day.date(),
                answers.stream().map(answer -> answer.party().contractId()).toList());
    }

    private void forEachPage(DebitFile file, Consumer<List<Answer>> action) {
        Groups<Answer> pages = new Groups<>(Answer::party, Batch.chunkSize(), action);
        database.forEach(
                """
                select r.retailer, r.contract_id, r.amount_sen, exists (select 1 from debit_failure f where f.retailer = r.retailer
                    and f.debit_date = r.debit_date and f.customer_no = r.customer_no) as failed
                from debit_record r where\s""" + DebitFile.ITS_ROWS,
                row -> pages.add(new Answer(Party.of(row), row.yen("amount_sen"), row.flag("failed"))),
                file.parameters());
        pages.finish();
    }

    private void store(DebitFile file, @Nullable Integer fileId, Trailer trailer, LocalDate today) {
        database.update(
                """
                insert into debit_result (retailer, debit_date, part, file_id, posted_on, collected_records, collected_sen,
                    failed_records, failed_sen) values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                file.day().retailerId(),
                file.day().date(),
                file.part(),
                fileId,
                today,
                trailer.collectedCount(),
                Yen.of(trailer.collectedYen()),
                trailer.failedCount(),
                Yen.of(trailer.failedYen()));
    }

    private Retailer retailerOf(DebitDay day) {
        return prices.tariffs().retailer(day.retailerId()).orElseThrow();
    }

    private DueDates dueDates(Run run) {
        return new DueDates(database, prices.book().calendar(), run.today());
    }
}
