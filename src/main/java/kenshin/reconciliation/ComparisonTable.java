package kenshin.reconciliation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.formats.table.ReportWriter;
import kenshin.reconciliation.Comparison.Result;
import kenshin.reconciliation.Comparison.Summary;
import kenshin.reconciliation.comparison.BillPairing;
import kenshin.reconciliation.comparison.ComparedBill;
import org.jspecify.annotations.Nullable;

/** Writes a comparison's rows, and keeps its counts and totals. */
final class ComparisonTable implements BillPairing.Outcomes {
    private static final int EXAMPLES_OF_EACH_RESULT = 3;

    private final ReportWriter csv;
    private final Language language;
    private final Map<Result, Long> counts = new EnumMap<>(Result.class);
    private final List<Message> examples = new ArrayList<>();
    private Yen ourTotal = Yen.ZERO;
    private Yen theirTotal = Yen.ZERO;

    ComparisonTable(ReportWriter csv, Language language) {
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
                "message");
    }

    @Override
    public void pair(ComparedBill ours, ComparedBill theirs) {
        String columns = String.join(" ", ours.differencesFrom(theirs));
        if (columns.isEmpty()) {
            write(Result.MATCH, ours, theirs, "", null);
        } else {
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
        csv.row(Result.UNREADABLE, null, null, null, null, fault.line(), null, null, null, null, null, null, cause);
    }

    @Override
    public void otherMonth() {
        count(Result.OTHER_MONTH, null);
    }

    Summary summary(Path report) {
        return new Summary(counts, ourTotal, theirTotal, examples, report);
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
        ourTotal = ourTotal.plus(our);
        theirTotal = theirTotal.plus(their);
        ComparedBill named = Objects.requireNonNullElse(ours, theirs);
        csv.row(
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
                message == null ? null : message.in(language));
    }

    private void count(Result result, @Nullable Message message) {
        if (counts.merge(result, 1L, Long::sum) <= EXAMPLES_OF_EACH_RESULT && message != null) {
            examples.add(message);
        }
    }
}
