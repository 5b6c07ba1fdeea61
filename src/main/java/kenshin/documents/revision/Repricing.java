package kenshin.documents.revision;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSelection;
import kenshin.billing.Invoices;
import kenshin.core.HalfHours;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.intake.HalfHourStore;
import kenshin.intake.HalfHourStore.Block;
import kenshin.intake.InputFiles;
import kenshin.intake.PeakHistory;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.rating.Peak;
import kenshin.rating.Rating;
import kenshin.rating.RatingInput;
import kenshin.rating.Reading;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Partitions;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Prices the usage of a retailer's standing invoices of one month by two tariffs, a page at a time. */
@Component
record Repricing(
        Database database, Contracts contracts, HalfHourStore halfHours, PeakHistory peakHistory, InputFiles files) {
    /** Receives an invoice and what each tariff makes of its usage. */
    @FunctionalInterface
    interface Listener {
        void priced(Invoice invoice, Rating before, Rating after);
    }

    /** The old side is priced again too, so that the difference is the draft's doing and nothing else's. */
    void forEach(Run run, YearMonth month, FixedTariff before, FixedTariff after, Listener listener) {
        InvoiceSelection selection = new InvoiceSelection(
                database,
                month,
                new InvoiceSelection.Filter(null, null, after.retailer().id()),
                true);
        run.progress().begin(Message.of("documents.repricing", month), selection.count());
        List<Invoices.Filed> page = selection.first(Batch.chunkSize(), Partitions.Range.ALL);
        while (!page.isEmpty()) {
            price(page.stream().map(Invoices.Filed::invoice).toList(), before, after, listener);
            run.progress().advance(page.size());
            String last = page.get(page.size() - 1).invoice().number();
            page = selection.first(Batch.chunkSize(), new Partitions.Range(last, Partitions.Range.ALL.upTo()));
        }
        run.progress().end();
    }

    private void price(List<Invoice> page, FixedTariff before, FixedTariff after, Listener listener) {
        Map<SupplyPoint, List<ContractTerm>> terms = contracts.at(page.stream()
                .map(invoice -> invoice.bill().supplyPoint())
                .distinct()
                .toList());
        UsagePeriod span = UsagePeriod.span(
                page.stream().map(invoice -> invoice.bill().period()).toList());
        int lastFileId = files.lastImportedId();
        Map<SupplyPoint, List<Block>> blocks = halfHours.blocks(
                terms.entrySet().stream()
                        .filter(at -> before.wantsHalfHours(at.getValue()) || after.wantsHalfHours(at.getValue()))
                        .map(Map.Entry::getKey)
                        .toList(),
                span,
                lastFileId);
        Map<SupplyPoint, List<Peak>> peaks = peakHistory.bearingOn(
                terms.entrySet().stream()
                        .filter(at -> before.wantsPeaks(at.getValue()) || after.wantsPeaks(at.getValue()))
                        .map(Map.Entry::getKey)
                        .toList(),
                span,
                lastFileId);
        for (Invoice invoice : page) {
            Bill bill = invoice.bill();
            Reading reading =
                    new Reading(bill.supplyPoint(), bill.period(), bill.meteredKwh(), bill.month(), bill.estimate());
            List<ContractTerm> there = terms.getOrDefault(bill.supplyPoint(), List.of());
            HalfHours usage = HalfHourStore.over(bill.period(), blocks.getOrDefault(bill.supplyPoint(), List.of()));
            RatingInput input = RatingInput.trial(reading, there, usage)
                    .withPeaks(peaks.getOrDefault(bill.supplyPoint(), List.of()));
            listener.priced(invoice, before.rate(input), after.rate(input));
        }
    }
}
