package kenshin.collection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import kenshin.collection.konbini.PaidItems;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.intake.DoubtedContracts;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DebitSchedule.Request;
import kenshin.ledger.ItemMoves;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.PageReader;
import kenshin.store.PartitionedWork;
import kenshin.store.Partitions;
import kenshin.store.Partitions.Range;
import kenshin.store.Run;
import kenshin.store.Table;
import kenshin.store.Values;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The job that turns a debit date's items into one record a contract, and then seals them into files. */
@Component
record DebitJob(
        Batch batch,
        Partitions partitions,
        Database database,
        Claims claims,
        DebitSchedule schedule,
        OpenItems openItems,
        BankFiles bankFiles,
        DoubtedContracts doubted,
        LeftOutItems leftOut,
        Dispatches dispatches,
        PaidItems paidAtStores)
        implements PartitionedWork {
    private static final Table RECORDS = new Table(
            "debit_record",
            "contract_id, debit_date, retailer, customer_no, sent_no, amount_sen, new_code,"
                    + " bank_code, branch_code, account_type, account_number, account_holder");
    private static final Table ITEMS =
            new Table("debit_item", "entry_id, attempt, retailer, debit_date, contract_id, amount_sen, overdue_after");

    /** A claim, with its account as the bank can read it; empty if it cannot go to the bank. */
    private record Prepared(Claim claim, Optional<BankAccount> sendable) {}

    /** Claims that a rejected row puts in doubt, or whose holder's name cannot be sent, wait for the given later date. */
    void run(Run run, Request request, LocalDate nextDate) {
        DebitDay day = DebitDay.of(request);
        long items = schedule.countItems(day.retailerId(), day.date());
        Step records = partitions.byRange(
                run,
                this,
                Map.of("retailer", day.retailerId(), "date", day.date().toString(), "next", nextDate.toString()),
                items,
                (after, size) ->
                        schedule.keyAhead(day.retailerId(), day.date(), new Range(after, Range.ALL.upTo()), size));
        run.progress().begin(Message.of("collection.writing", day.fileName(1)), items);
        Map<String, Object> identity =
                new HashMap<>(Map.of("retailer", day.retailerId(), "date", day.date(), "opened_by", request.runId()));
        // A run that is resumed keeps its number, and may open the date again after a rebuild.
        int rebuilds = dispatches.rebuilds(day);
        if (rebuilds > 0) {
            identity.put("rebuilds", rebuilds);
        }
        batch.execute(
                run,
                "debit",
                identity,
                day.fileName(1),
                List.of(records, batch.singleStep("seal", () -> bankFiles.seal(day))));
    }

    @Override
    public String name() {
        return "records";
    }

    @Override
    public Function<Range, Step> prepare(Run run, Map<String, String> options) {
        DebitDay day = new DebitDay(
                requireNonNull(options.get("retailer")), LocalDate.parse(requireNonNull(options.get("date"))));
        LocalDate nextDate = LocalDate.parse(requireNonNull(options.get("next")));
        boolean anyReported = paidAtStores.register().anyStanding();
        return range -> batch.<Claim, Prepared>chunkStep("records-range", Batch.chunkSize())
                .reader(new PageReader<>(
                        range.after(), after -> claims.page(day, after, range.upTo()), Claim::contractId))
                .processor(claim -> new Prepared(claim, Claim.forTheBank(claim.account())))
                .writer(chunk -> store(
                        run,
                        day,
                        anyReported ? withoutPaid(run, day, chunk.getItems(), nextDate) : chunk.getItems(),
                        nextDate))
                .build();
    }

    /** What a store has reported as paid waits for the next date, by which it will be confirmed or withdrawn. */
    private List<Prepared> withoutPaid(Run run, DebitDay day, List<? extends Prepared> chunk, LocalDate nextDate) {
        Set<OpenItem> paid = paidAtStores.among(chunk.stream()
                .flatMap(prepared -> prepared.claim().items().stream())
                .toList());
        List<Prepared> rest = new ArrayList<>();
        for (Prepared prepared : chunk) {
            Claim waiting = prepared.claim().only(paid::contains);
            if (!waiting.items().isEmpty()) {
                postpone(day, waiting, nextDate);
                run.warn("konbini.not_debited", waiting.contractId(), waiting.amount(), nextDate);
            }
            rest.add(new Prepared(prepared.claim().only(item -> !paid.contains(item)), prepared.sendable()));
        }
        rest.removeIf(prepared -> prepared.claim().items().isEmpty());
        return rest;
    }

    private void store(Run run, DebitDay day, List<? extends Prepared> chunk, LocalDate nextDate) {
        List<Values> records = new ArrayList<>();
        List<OpenItem> sent = new ArrayList<>();
        Map<String, DoubtedContracts.Doubt> doubts = doubted.among(
                chunk.stream().map(prepared -> prepared.claim().contractId()).collect(Collectors.toSet()));
        for (Prepared prepared : chunk) {
            Claim claim = prepared.claim();
            DoubtedContracts.Doubt doubt = doubts.get(claim.contractId());
            if (doubt != null) {
                run.count(Count.DEBITS_LEFT_OUT, 1);
                postpone(day, claim, nextDate);
                run.tell(Notice.of(
                        Notice.Level.HELD,
                        "collection.left_out",
                        claim.contractId(),
                        claim.amount(),
                        nextDate,
                        doubt.place(),
                        doubt.holdId()));
            } else if (prepared.sendable().isPresent()) {
                records.add(columns(day, claim, prepared.sendable().get()));
                sent.addAll(claim.items());
            } else {
                leaveOut(run, day, claim, nextDate);
            }
        }
        database.insert(RECORDS, records, row -> row);
        database.insert(
                ITEMS,
                sent,
                item -> Values.of(
                        item.entryId(),
                        item.attempts() + 1,
                        day.retailerId(),
                        day.date(),
                        item.party().contractId(),
                        item.amount(),
                        item.overdueAfter()));
        openItems.outdateReports(sent);
        run.progress()
                .advance(chunk.stream()
                        .mapToLong(prepared -> prepared.claim().items().size())
                        .sum());
    }

    private void leaveOut(Run run, DebitDay day, Claim claim, LocalDate nextDate) {
        run.count(Count.DEBITS_LEFT_OUT, 1);
        if (claim.account() == null) {
            move(day, claim, OpenItem::byTransfer);
            run.warn("collection.now_by_transfer", claim.contractId(), claim.amount());
        } else {
            postpone(day, claim, nextDate);
            run.tell(Notice.of(
                    Notice.Level.HELD, "collection.holder_not_kana", claim.contractId(), claim.amount(), nextDate));
        }
    }

    private void postpone(DebitDay day, Claim claim, LocalDate date) {
        move(day, claim, item -> item.postponedTo(item.dueDate().isAfter(date) ? item.dueDate() : date));
    }

    private void move(DebitDay day, Claim claim, UnaryOperator<OpenItem> later) {
        openItems.reschedule(claim.items().stream().map(later).toList());
        leftOut.note(
                day,
                claim.items().stream()
                        .map(item -> new ItemMoves.Rescheduling(item, later.apply(item)))
                        .toList());
    }

    private static Values columns(DebitDay day, Claim claim, BankAccount account) {
        return Values.of(
                claim.contractId(),
                day.date(),
                day.retailerId(),
                claim.customerNo(),
                claim.sentNo(),
                claim.amount(),
                claim.newCodeFor(account).digit(),
                account.bankCode(),
                account.branchCode(),
                account.type(),
                account.number(),
                account.holder());
    }
}
