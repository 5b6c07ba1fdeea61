package kenshin.nightly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kenshin.collection.DebitDay;
import kenshin.core.RefusedException;
import kenshin.intake.PriceStore;
import kenshin.store.Audit;
import kenshin.store.BackupFile;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.store.StaleOutputs;
import kenshin.store.StaleOutputs.Kind;
import kenshin.tariff.PaymentTerms;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.springframework.stereotype.Component;

/** What an unpacked backup needs before it takes over. It knows nothing of bank files that were sent after it was made. */
@Component
final class Restoration {
    /** No tariff debits a month later than this. */
    private static final int MONTHS_TO_LOOK_BACK = 7;

    private final Database database;
    private final Home unpacked;
    private final PriceStore prices;
    private final StaleOutputs stale;
    private final Audit audit;

    Restoration(Database database, Home unpacked, PriceStore prices, StaleOutputs stale, Audit audit) {
        this.database = database;
        this.unpacked = unpacked;
        this.prices = prices;
        this.stale = stale;
        this.audit = audit;
    }

    /** If a later file is at the bank and not in the home, the next night would ask for its money again. */
    void requireSafeIn(Home home, Run run, boolean bankFilesChecked) {
        for (Path file : BackupFile.bankFilesIn(unpacked)) {
            Path present = home.debit().resolve(file.getFileName());
            if (Files.exists(present) && !SafeFiles.sha256(present).equals(SafeFiles.sha256(file))) {
                throw new RefusedException("backup.other_bank_file", present);
            }
        }
        // The last night that finished wrote every file that was due; with no such night, the first run stands in.
        LocalDate lastRun = database.find(
                        "select business_date from run order by case when command = 'nightly' and status in ('done', 'held')"
                                + " then run_id else -run_id end desc limit 1",
                        row -> row.date("business_date"))
                .orElse(run.today());
        List<String> absent = filesDueBetween(lastRun, run.today()).stream()
                .filter(name -> Stream.of(home, unpacked)
                        .noneMatch(either -> Files.exists(either.debit().resolve(name))))
                .toList();
        if (!absent.isEmpty() && !bankFilesChecked) {
            throw new RefusedException("backup.cut_offs_passed", lastRun, String.join(", ", absent));
        }
        List<String> later = BackupFile.bankFilesIn(home).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> database.number("select count(*) from debit_file where name = ?", name) == 0)
                .toList();
        if (!later.isEmpty()) {
            run.warn("backup.later_bank_files", String.join(", ", later));
        }
    }

    /** Lists and reports are not in a backup; the next night writes them again. */
    void prepare(Run run, Path file) {
        database.inTransaction(() -> {
            stale.mark(Kind.INVOICE_LIST, distinct("reading_date", "invoice"));
            stale.mark(Kind.RECONCILIATION, distinct("report_month", "month_verdict"));
            audit.record(run.operator(), "restore", file.toString(), "");
        });
        database.sync();
    }

    void copyBankFilesTo(Home home) {
        for (Path file : BackupFile.bankFilesIn(unpacked)) {
            SafeFiles.write(home.debit().resolve(file.getFileName()), out -> Files.copy(file, out));
        }
    }

    /** The names of the files whose cut-off is after the first day and not after the last. */
    private Set<String> filesDueBetween(LocalDate first, LocalDate last) {
        PriceBook book = prices.book();
        Set<String> names = new TreeSet<>();
        for (Retailer retailer : book.tariffs().retailers()) {
            PaymentTerms terms = retailer.payment();
            for (YearMonth month = YearMonth.from(first).minusMonths(MONTHS_TO_LOOK_BACK);
                    !month.isAfter(YearMonth.from(last).plusMonths(1));
                    month = month.plusMonths(1)) {
                Stream.concat(
                                Stream.of(terms.debitDate(month, book.calendar())),
                                terms.retryDate(month, book.calendar()).stream())
                        .filter(date -> terms.cutOff(date, book.calendar()).isAfter(first)
                                && !terms.cutOff(date, book.calendar()).isAfter(last))
                        .forEach(date -> names.add(new DebitDay(retailer.id(), date).fileName(1)));
            }
        }
        return names;
    }

    private List<String> distinct(String column, String table) {
        return database.list("select distinct " + column + " from " + table, row -> row.text(column));
    }
}
