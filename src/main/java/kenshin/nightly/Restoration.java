package kenshin.nightly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kenshin.billing.Invoices;
import kenshin.collection.DebitDay;
import kenshin.collection.Requests;
import kenshin.collection.refund.RefundFolder;
import kenshin.core.RefusedException;
import kenshin.intake.PriceStore;
import kenshin.reconciliation.MonthVerdict;
import kenshin.reconciliation.Reconciliation;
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
record Restoration(
        Database database,
        Home unpacked,
        PriceStore prices,
        Invoices invoices,
        Requests requests,
        RefundFolder refunds,
        Reconciliation reconciliation,
        StaleOutputs stale,
        Audit audit) {
    /** No tariff debits a month later than this. */
    private static final int MONTHS_TO_LOOK_BACK = 7;

    /** If a later file is at the bank and not in the home, the next night would ask for its money again. */
    void requireSafeIn(Home home, Run run, boolean bankFilesChecked) {
        for (String name : BackupFile.namesOfFilesIn(unpacked)) {
            Path present = home.root().resolve(name);
            if (Files.exists(present)
                    && !SafeFiles.sha256(present)
                            .equals(SafeFiles.sha256(unpacked.root().resolve(name)))) {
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
                .filter(Predicate.not(requests.fileNames()::contains))
                .toList();
        if (!later.isEmpty()) {
            run.warn("backup.later_bank_files", String.join(", ", later));
        }
        refunds.warnOfLaterWorkIn(home, run);
    }

    /** Lists and reports are not in a backup; the next night writes them again. */
    void prepare(Run run, Path file) {
        database.inTransaction(() -> {
            invoices.outdateAllLists();
            stale.mark(
                    Kind.RECONCILIATION,
                    reconciliation.verdicts().stream().map(MonthVerdict::month).toList());
            audit.record(run.operator(), "restore", file.toString(), "");
        });
        database.sync();
    }

    void copyBankFilesTo(Home home) {
        for (String name : BackupFile.namesOfFilesIn(unpacked)) {
            SafeFiles.write(
                    home.root().resolve(name), out -> Files.copy(unpacked.root().resolve(name), out));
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
}
