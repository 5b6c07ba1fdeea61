package kenshin.nightly;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kenshin.billing.Billing;
import kenshin.billing.ImportImpact;
import kenshin.billing.OpeningTotals;
import kenshin.collection.DebitGate;
import kenshin.core.Message;
import kenshin.intake.Banks;
import kenshin.intake.ContractReview;
import kenshin.intake.Importer;
import kenshin.intake.Importer.Mode;
import kenshin.intake.InputFiles;
import kenshin.intake.InputFolder;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.intake.Withdrawals;
import kenshin.ledger.ChargeTaxes;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Run;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** An import, with the second look at master data that follows it. */
@Component
record Imports(
        Importer importer,
        InputFiles files,
        PriceStore prices,
        ContractReview contractReview,
        ImportImpact impact,
        Billing billing,
        DebitGate gate,
        OpeningTotals opening,
        ChargeTaxes chargeTaxes,
        Banks banks,
        Withdrawals withdrawals) {
    private static final Set<String> NEED_THE_TARIFFS = Set.of("tariff.unknown_scheme", "tariff.adjustment_unused");

    /** A bank file that is held back has a deadline, so it is named before all else. */
    void importFolder(Run run, InputFolder scanned, Mode mode) {
        Optional<Path> withdrawn = withdrawals.finish();
        withdrawn.ifPresent(file -> run.say("upload.withdraw.finished", file.getFileName()));
        InputFolder folder = withdrawn.isPresent() ? InputFolder.scan(scanned.root()) : scanned;
        run.leadWith(
                () -> gate.deadlines(run.today()),
                () -> gate.watchForRemovals(run, () -> reviewing(run, () -> importer.importFolder(run, folder, mode))));
    }

    /** Warns only of what this import brought, so that an old warning does not come back every night. */
    void reviewing(Run run, Runnable importing) {
        YearMonth month = YearMonth.from(run.today());
        int lastFileId = files.lastImportedId();
        PriceBook before = impact.pricesBeforeImport();
        List<Message> known =
                prices.warnings(month).stream().map(Notice::message).toList();
        importing.run();
        if (files.hasMasterDataAfter(lastFileId)) {
            prices.warnings(month).stream()
                    .filter(warning -> !warning.place().isEmpty() && !known.contains(warning.message()))
                    .forEach(run::tell);
            contractReview.report(run, prices.tariffs(), lastFileId, Level.WARNING);
        }
        if (files.lastImportedId() > lastFileId) {
            impact.report(run, before, lastFileId);
            chargeTaxes.report(
                    run, before.rates().further(), prices.book().rates().further());
            tellOpeningTotals(run, lastFileId);
            if (files.hasImportedAfter(lastFileId, InputKind.CONTRACTS, InputKind.BANK_LIST)) {
                banks.warnOfUnlisted(run);
            }
        }
    }

    private void tellOpeningTotals(Run run, int lastFileIdBefore) {
        if (files.hasImportedAfter(lastFileIdBefore, InputKind.OPENING_ITEMS, InputKind.OPENING_HISTORY)) {
            opening.tell(run);
        }
    }

    /** On an empty database. What spans several files is checked only if the folder has them all, and none was refused. */
    void check(Run run, InputFolder folder) {
        importer.importFolder(run, folder, Mode.TRIAL);
        boolean whole = folder.has(InputKind.TARIFF) && !files.hasRefused(InputKind.TARIFF);
        prices.warnings(YearMonth.from(run.today()).plusMonths(1)).stream()
                .filter(warning -> whole
                        || (!warning.place().isEmpty()
                                && !NEED_THE_TARIFFS.contains(warning.message().key())))
                .forEach(run::tell);
        tellOpeningTotals(run, 0);
        banks.warnOfUnlisted(run);
        Tariffs tariffs = prices.tariffs();
        contractReview.report(run, tariffs, 0, Level.HELD);
        if (whole
                && folder.has(InputKind.CONTRACTS)
                && !files.hasRefused(InputKind.CONTRACTS)
                && prices.refusedFilesByRetailer().isEmpty()) {
            // An operator may already have released or estimated these in the real home, so they are warnings.
            billing.rehearse(run, null, invoice -> {}, Level.WARNING);
        }
    }
}
