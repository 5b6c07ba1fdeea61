package kenshin.collection.transfer;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.formats.zengin.BankReport;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReportReader;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.intake.Loader;
import kenshin.intake.PriceStore;
import kenshin.store.Batch;
import kenshin.store.Groups;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Takes in the bank's notices (振込入金通知) and statements (入出金取引明細): stores the lines that are new, and has them sorted. */
@Component
record TransferLoader(
        PriceStore prices,
        BankLines lines,
        Downloads downloads,
        CancelledTransfers cancellations,
        LineSorter sorter,
        StaleOutputs stale)
        implements Loader {
    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.BANK_TRANSFERS);
    }

    @Override
    public void admit(Arrival arrival) {
        Tariffs tariffs = prices.tariffs();
        List<Notice> notices = new ArrayList<>();
        try (BankReportReader reader =
                BankReportReader.open(arrival.path(), arrival.run().today())) {
            for (BankReport report = reader.next(); report != null; report = reader.next()) {
                List<String> owners = OwnAccounts.ownersOf(report.account(), tariffs);
                if (owners.isEmpty() && (!arrival.trial() || arrival.folder().has(InputKind.TARIFF))) {
                    throw BadFileException.at(report.line(), "transfer.unknown_account", report.account());
                }
                if (!arrival.trial()) {
                    take(arrival, report, owners, notices);
                }
            }
        }
        // Only now is it certain that the file is not refused.
        notices.forEach(notice ->
                arrival.run().tell(new Notice(notice.level(), arrival.file().name(), notice.message())));
    }

    private void take(Arrival arrival, BankReport report, List<String> owners, List<Notice> notices) {
        Run run = arrival.run();
        BankLine.Source source = new BankLine.Source(report.account(), owners.get(0), downloads.nextNumber());
        List<BankLine> fresh = new ArrayList<>();
        Set<String> unsorted = new TreeSet<>();
        report.movements().stream()
                .map(movement -> dated(movement, report, run.today()))
                .collect(Collectors.groupingBy(Movement::bookedOn, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(day -> fresh.addAll(store(report, source, day, unsorted)));
        downloads.add(source.downloadNo(), arrival.fileId(), report, fresh);
        if (report.form() == BankReport.Form.STATEMENT) {
            // Even one without a new line covers more days, and so may show that money has not come.
            stale.mark(
                    StaleOutputs.Kind.RECONCILIATION,
                    Stream.iterate(
                                    YearMonth.from(report.from()),
                                    month -> !month.atDay(1).isAfter(report.to()),
                                    month -> month.plusMonths(1))
                            .toList());
        }
        cancellations.pair(run, unsorted, notices::add);
        Groups<String> pages = new Groups<>(
                id -> id, Batch.chunkSize(), ids -> sorter.sort(run, lines.withIds(ids), owners, notices::add));
        unsorted.forEach(pages::add);
        pages.finish();
        Map<Standing, Long> counts = lines
                .withIds(fresh.stream().map(BankLine::id).toList())
                .stream()
                .collect(Collectors.groupingBy(BankLine::standing, Collectors.counting()));
        long waiting = counts.getOrDefault(Standing.SUSPENSE, 0L) + counts.getOrDefault(Standing.DOUBTED, 0L);
        notices.add(Notice.of(
                Notice.Level.INFO,
                "transfer.read",
                report.account(),
                report.movements().size() - fresh.size(),
                counts.getOrDefault(Standing.MATCHED, 0L),
                counts.getOrDefault(Standing.ASIDE, 0L),
                waiting));
    }

    /** Gives the day's new lines, and notes those that are to be sorted. */
    private List<BankLine> store(
            BankReport report, BankLine.Source source, List<Movement> shown, Set<String> unsorted) {
        LocalDate day = shown.get(0).bookedOn();
        List<BankLine> known = lines.bookedOn(day);
        Overlap overlap = new Overlap(
                report.form(),
                shown,
                known.stream()
                        .filter(line -> line.source().account().equals(source.account()))
                        .toList(),
                day.equals(report.from()));
        List<BankLine> fresh = new ArrayList<>();
        List<BankLine> fuller = new ArrayList<>();
        for (int index = 0; index < shown.size(); index++) {
            Movement movement = shown.get(index);
            BankLine twin = overlap.twinOf(index).orElse(null);
            if (twin == null) {
                String suspect = overlap.suspectFor(index).map(BankLine::id).orElse("");
                String id =
                        BankLine.idPrefixOf(day) + String.format(Locale.ROOT, "%03d", known.size() + fresh.size() + 1);
                fresh.add(new BankLine(
                        id,
                        source,
                        movement,
                        Map.of(report.form(), BankLine.Sighting.of(movement)),
                        new BankLine.Fate(
                                suspect.isEmpty() ? Ground.UNSORTED : Ground.PERHAPS_REPEAT, suspect, "", 0)));
                continue;
            }
            boolean otherForm = !twin.sightings().containsKey(report.form());
            if (otherForm) {
                fuller.add(twin.seenIn(report.form(), movement));
            }
            if (overlap.clears(twin) || (otherForm && twin.ground().isForWantOfText())) {
                unsorted.add(twin.id());
            }
        }
        fresh.stream().filter(line -> line.ground() == Ground.UNSORTED).forEach(line -> unsorted.add(line.id()));
        lines.add(fresh);
        lines.update(fuller);
        return fresh;
    }

    /** A transfer made at night or on a holiday is booked on the next bank day, which may be after the file was made. */
    private static Movement dated(Movement movement, BankReport report, LocalDate today) {
        LocalDate paidOn = Collections.min(List.of(movement.bookedOn(), movement.valueOn(), report.madeOn()));
        if (paidOn.isAfter(today)) {
            throw BadFileException.at(report.line(), "transfer.too_early", paidOn, today);
        }
        return new Movement(
                movement.number(), movement.bookedOn(), paidOn, movement.kind(), movement.amount(), movement.payer());
    }
}
