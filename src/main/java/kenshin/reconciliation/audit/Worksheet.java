package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.reconciliation.statement.BankProof;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the checks of one month share: what they are to do, and where they write down what they find. */
@API(status = INTERNAL)
public record Worksheet(
        YearMonth month,
        LocalDate today,
        Language language,
        boolean trial,
        Set<AuditCheck> checks,
        MonthFigures figures,
        Findings findings,
        List<RegisteredFile.ReadBack> bankFiles,
        List<BankProof> bankProofs)
        implements AutoCloseable {
    static Worksheet blank(YearMonth month, Run run, boolean trial, Set<AuditCheck> checks) {
        return new Worksheet(
                month,
                run.today(),
                run.language(),
                trial,
                checks,
                new MonthFigures(),
                new Findings(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    MonthFigures.RowFigures figuresOf(RecordRef subject, @Nullable LocalDate readingDate) {
        return figures.at(subject.retailer(), readingDate);
    }

    public boolean runs(AuditCheck check) {
        return checks.contains(check);
    }

    /** False for a night's reconciliation, which takes short cuts that keep it fast. */
    boolean isThorough() {
        return runs(AuditCheck.INVOICE_LINES);
    }

    /** Whether the month has no record that could agree or differ. Ask when every check has ended. */
    public boolean isVacant() {
        List<Measure> records = new ArrayList<>(List.of(Measure.READINGS, Measure.BILLED, Measure.REPLACED));
        Stream.of(PostingRule.values()).map(PostingRule::measure).forEach(records::add);
        return isSound()
                && bankFiles.isEmpty()
                && bankProofs.isEmpty()
                && figures.keysWith(records).isEmpty();
    }

    /** How the month's invoice numbers start, and so the ids of their entries. */
    String prefix() {
        return month.toString().replace("-", "") + "-";
    }

    /** Above every such number. */
    String afterPrefix() {
        return prefix() + "~";
    }

    /** Call when every check has ended. */
    void addUnexplainedDifferences() {
        List<Equation> unexplained = Stream.of(Equation.values())
                .filter(equation -> findings.countOf(
                                kind -> kind.check() == equation.failure().check())
                        == 0)
                .toList();
        for (Equation equation : unexplained) {
            Measure result = equation.result();
            for (String retailer : figures.retailersWith(equation.figures())) {
                long difference = equation.difference(figures, retailer);
                if (difference != 0) {
                    long stated = figures.of(retailer, result);
                    findings.addAmount(
                            equation.failure(),
                            new RecordRef(retailer, retailer, ""),
                            result.isMoney() ? difference : 0,
                            result,
                            result.grouped(stated),
                            result.grouped(stated + difference));
                }
            }
        }
    }

    public boolean runsEveryCheck() {
        return checks.equals(AuditCheck.every());
    }

    public boolean isSound() {
        return differences() == 0;
    }

    public long differences() {
        return findings.countOf(FindingKind::isDifference);
    }

    public Yen difference() {
        return findings.largestAmountOf(FindingKind::isDifference);
    }

    public long openPoints() {
        return findings.countOf(kind -> !kind.isDifference());
    }

    @Override
    public void close() {
        findings.close();
    }
}
