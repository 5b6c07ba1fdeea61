package kenshin.reconciliation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.formats.table.ReportWriter;
import kenshin.reconciliation.Comparison.Result;
import kenshin.reconciliation.Comparison.Summary;
import kenshin.reconciliation.comparison.BillPairing;
import kenshin.reconciliation.comparison.CauseTotals;
import kenshin.reconciliation.comparison.ComparedBill;
import kenshin.reconciliation.comparison.Diagnosis;
import kenshin.reconciliation.comparison.Explanation;
import kenshin.reconciliation.report.ComparisonPage;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.tariff.PriceBook;
import org.jspecify.annotations.Nullable;

/** Writes a comparison's rows, and keeps its counts and totals. Rows wait for a page's bills to be fetched together. */
final class ComparisonTable implements BillPairing.Outcomes {
    private static final int EXAMPLES_OF_EACH_RESULT = 3;

    private final ReportWriter csv;
    private final Language language;
    private final Map<Result, Long> counts = new EnumMap<>(Result.class);
    private final List<Message> examples = new ArrayList<>();
    private final Map<Result, Yen> ourTotals = new EnumMap<>(Result.class);
    private final Map<Result, Yen> theirTotals = new EnumMap<>(Result.class);
    private final CauseTotals causes = new CauseTotals();
    private final Database database;
    private final PriceBook book;
    private final List<Runnable> waitingRows = new ArrayList<>();
    private final Map<String, ComparedBill> unexplained = new LinkedHashMap<>();
    private final Map<String, List<Explanation>> explained = new HashMap<>();

    ComparisonTable(ReportWriter csv, Language language, Database database, PriceBook book) {
        this.database = database;
        this.book = book;
        this.csv = csv;
        this.language = language;
        csv.row(
                "result",
                "contract_id",
                "supply_point",
                "period_start",
                "invoice_no",
                "their_line",
                "our_kwh",
                "their_kwh",
                "our_total",
                "their_total",
                "difference",
                "differs_in",
                "message",
                "causes",
                "remedy");
    }

    @Override
    public void pair(ComparedBill ours, ComparedBill theirs) {
        String columns = String.join(" ", ours.differencesFrom(theirs));
        if (columns.isEmpty()) {
            write(Result.MATCH, ours, theirs, "", null);
        } else {
            unexplained.put(ours.invoiceNo(), theirs);
            write(
                    Result.DIFFERENT,
                    ours,
                    theirs,
                    columns,
                    Message.of(
                            "comparison.different",
                            ours.invoiceNo(),
                            theirs.line(),
                            columns,
                            ours.total(),
                            theirs.total()));
        }
    }

    @Override
    public void alone(ComparedBill bill) {
        if (bill.isOurs()) {
            write(Result.ONLY_OURS, bill, null, "", Message.of("comparison.only_ours", bill.invoiceNo(), bill.total()));
        } else {
            write(
                    Result.ONLY_THEIRS,
                    null,
                    bill,
                    "",
                    Message.of(
                            "comparison.only_theirs",
                            bill.line(),
                            bill.contractId().isEmpty() ? bill.supplyPoint() : bill.contractId(),
                            bill.total()));
        }
    }

    @Override
    public void duplicate(ComparedBill bill, ComparedBill first) {
        write(Result.DUPLICATE, null, bill, "", Message.of("comparison.duplicate", bill.line(), first.line()));
    }

    @Override
    public void unreadable(Fault fault) {
        String cause = fault.message().in(language);
        count(Result.UNREADABLE, Message.of("comparison.unreadable", fault.line(), cause));
        add(() -> csv.row(
                Result.UNREADABLE,
                null,
                null,
                null,
                null,
                fault.line(),
                null,
                null,
                null,
                null,
                null,
                null,
                cause,
                null,
                null));
    }

    @Override
    public void otherMonth() {
        count(Result.OTHER_MONTH, null);
    }

    Summary finish(Path report) {
        flush();
        return new Summary(
                counts,
                Yen.sum(ourTotals.values(), sum -> sum),
                Yen.sum(theirTotals.values(), sum -> sum),
                examples,
                report,
                causes.all());
    }

    List<ComparisonPage.ResultLine> resultLines() {
        return counts.entrySet().stream()
                .map(each -> new ComparisonPage.ResultLine(
                        each.getKey().label(),
                        each.getValue(),
                        ourTotals.getOrDefault(each.getKey(), Yen.ZERO),
                        theirTotals.getOrDefault(each.getKey(), Yen.ZERO)))
                .toList();
    }

    private void write(
            Result result,
            @Nullable ComparedBill ours,
            @Nullable ComparedBill theirs,
            String columns,
            @Nullable Message message) {
        count(result, message);
        Yen our = ours == null ? Yen.ZERO : ours.total();
        Yen their = theirs == null ? Yen.ZERO : theirs.total();
        ourTotals.merge(result, our, Yen::plus);
        theirTotals.merge(result, their, Yen::plus);
        ComparedBill named = Objects.requireNonNullElse(ours, theirs);
        add(() -> csv.row(
                result,
                ReportWriter.id(named.contractId()),
                ReportWriter.id(named.supplyPoint()),
                named.periodStart(),
                named.invoiceNo(),
                theirs == null ? null : theirs.line(),
                ours == null ? null : ours.kwh(),
                theirs == null ? null : theirs.kwh(),
                ours == null ? null : our,
                theirs == null ? null : their,
                our.minus(their),
                columns,
                message == null ? null : message.in(language),
                joined(named, part -> part.cause().code() + "=" + part.amount()),
                joined(named, part -> part.advice().in(language))));
    }

    private String joined(ComparedBill bill, Function<Explanation, String> words) {
        return explained.getOrDefault(bill.invoiceNo(), List.of()).stream()
                .map(words)
                .collect(Collectors.joining(" "));
    }

    private void add(Runnable row) {
        waitingRows.add(row);
        if (waitingRows.size() >= Batch.chunkSize()) {
            flush();
        }
    }

    private void flush() {
        if (!unexplained.isEmpty()) {
            database.withKeys("invoice", "invoice_no", unexplained.keySet(), Invoice::of)
                    .forEach(invoice -> explained.put(
                            invoice.number(),
                            Diagnosis.of(
                                    invoice.bill(), Objects.requireNonNull(unexplained.get(invoice.number())), book)));
            unexplained.keySet().forEach(number -> causes.add(number, explained.getOrDefault(number, List.of())));
        }
        waitingRows.forEach(Runnable::run);
        waitingRows.clear();
        unexplained.clear();
        explained.clear();
    }

    private void count(Result result, @Nullable Message message) {
        if (counts.merge(result, 1L, Long::sum) <= EXAMPLES_OF_EACH_RESULT && message != null) {
            examples.add(message);
        }
    }
}
