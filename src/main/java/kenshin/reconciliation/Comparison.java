package kenshin.reconciliation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import kenshin.core.BadFileException;
import kenshin.core.Coded;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.formats.csv.OtherBill;
import kenshin.formats.csv.OtherBillsFile;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.ReportWriter;
import kenshin.intake.PriceStore;
import kenshin.reconciliation.comparison.BillPairing;
import kenshin.reconciliation.comparison.CauseTotals;
import kenshin.reconciliation.report.ComparisonPage;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Sets another system's bills beside a month's invoices (並行稼働の突合). It changes nothing in the database. */
@Component
public final class Comparison {
    private final Database database;
    private final Home home;
    private final PriceStore prices;
    private final Clock clock;

    /** What became of a bill or a row. The codes appear in the report. */
    public enum Result implements Coded {
        MATCH,
        DIFFERENT,
        ONLY_OURS,
        ONLY_THEIRS,
        DUPLICATE,
        UNREADABLE,
        /** A row that names another billing month. It is counted, and not listed. */
        OTHER_MONTH;

        public Message label() {
            return Message.of("comparison.result." + code());
        }
    }

    /**
     * What a comparison found.
     *
     * @param counts without the results that did not occur
     * @param examples the first few of each way to disagree
     */
    public record Summary(
            Map<Result, Long> counts,
            Yen ourTotal,
            Yen theirTotal,
            List<Message> examples,
            Path report,
            @API(status = INTERNAL) List<CauseTotals.CauseGroup> causes) {
        public Summary(Map<Result, Long> counts, Yen ourTotal, Yen theirTotal, List<Message> examples, Path report) {
            this(counts, ourTotal, theirTotal, examples, report, List.of());
        }

        /** The page for signing. */
        @API(status = INTERNAL)
        public Path page() {
            return report.resolveSibling(String.valueOf(report.getFileName()).replace(".csv", ".html"));
        }

        /** How the keys of its headline end. */
        @API(status = INTERNAL)
        public String verdict() {
            return !agrees() ? "disagree" : counts.containsKey(Result.MATCH) ? "agree" : "nothing";
        }

        public boolean agrees() {
            return EnumSet.of(Result.MATCH, Result.OTHER_MONTH).containsAll(counts.keySet());
        }
    }

    Comparison(Database database, Home home, PriceStore prices, Clock clock) {
        this.prices = prices;
        this.clock = clock;
        this.database = database;
        this.home = home;
    }

    /**
     * Pairs bills by contract id, and what is left by supply point, as another system may number its contracts otherwise.
     *
     * @throws RefusedException if the file cannot be read as a table of bills
     */
    public Summary compare(YearMonth month, Path file, ColumnNames names, Language language) {
        return compare(month, file, names, language, LocalDate.now(clock), warning -> {});
    }

    /** The listener hears of what is worth a look in the file. */
    @API(status = INTERNAL)
    public Summary compare(
            YearMonth month,
            Path file,
            ColumnNames names,
            Language language,
            LocalDate today,
            Consumer<Fault> warnings) {
        if (!Files.isRegularFile(file)) {
            throw new RefusedException("comparison.no_such_file", file);
        }
        Path report = home.reports().resolve("comparison-" + month + ".csv");
        AtomicReference<Summary> summary = new AtomicReference<>();
        try (RecordReader<OtherBill> theirs = OtherBillsFile.open(file, names)) {
            theirs.warnTo(warnings);
            SafeFiles.write(report, out -> {
                try (ReportWriter csv = ReportWriter.forExcel(out)) {
                    ComparisonTable table = new ComparisonTable(csv, language, database, prices.book());
                    BillPairing.compare(database, month, theirs, table);
                    Summary found = table.finish(report);
                    String page = new ComparisonPage(
                                    month, today, language, found.verdict(), file, table.resultLines(), found.causes())
                            .html();
                    SafeFiles.write(found.page(), html -> html.write(page.getBytes(UTF_8)));
                    summary.set(found);
                }
            });
        } catch (BadFileException e) {
            SafeFiles.delete(SafeFiles.draftOf(report));
            throw new RefusedException(Message.withoutControls(file.toString()), e.faults());
        }
        return Objects.requireNonNull(summary.get());
    }
}
