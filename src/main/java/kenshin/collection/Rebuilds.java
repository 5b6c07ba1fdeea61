package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DueDates;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.store.Batch;
import kenshin.store.Change;
import kenshin.store.Groups;
import kenshin.store.Partitions.Range;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Withdraws a file that has not gone, and opens its date again, so that the ordinary job writes it from today's facts. */
@API(status = INTERNAL)
@Component
public record Rebuilds(
        PriceStore prices,
        DebitSchedule schedule,
        OpenItems openItems,
        Requests requests,
        Editions editions,
        Dispatches dispatches,
        DebitGate gate,
        FileChanges changes,
        LeftOutItems leftOut) {

    /** Nothing is to be done if the file is being written, or has been rebuilt and would come out the same. */
    public List<Change> plan(Run run, DebitDay day, boolean anyway) {
        int earlier = dispatches.rebuilds(day);
        Optional<DebitSchedule.Request> request = requests.find(day);
        if (request.isEmpty()) {
            if (earlier == 0) {
                throw new RefusedException("bankfile.no_file", day.retailerId(), day.date());
            }
            return List.of();
        }
        if (request.get().status() != DebitSchedule.Status.RELEASED) {
            run.warn("bankfile.rebuild.unfinished", day.fileName(1));
            return List.of();
        }
        Retailer retailer = prices.tariffs().retailer(day.retailerId()).orElseThrow();
        List<DebitFile> files = requests.files(day);
        requireRebuildable(run, retailer, day, anyway);
        if (changes.tell(run, request.get()) == 0) {
            run.say("bankfile.change.none");
            if (earlier > 0) {
                return List.of();
            }
        }
        DueDates dueDates = schedule.openDates(prices.book().calendar(), run.today());
        if (run.today().isAfter(dueDates.cutOff(retailer, day.date()))) {
            run.say("bankfile.rebuild.after_cut_off", dueDates.cutOff(retailer, day.date()));
        }
        Message result = Message.of(
                "bankfile.rebuild.done",
                day.fileName(1),
                files.stream().mapToLong(DebitFile::records).sum(),
                Yen.sum(files, DebitFile::total));
        return List.of(new Change("rebuild", day.fileName(1), result, () -> {
            files.forEach(file -> editions.withdraw(file, earlier + 1, run.today()));
            dispatches.note(day, Dispatches.Event.REBUILT, run.today());
            requests.cancel(day);
            letDeferredGo(day, retailer, dueDates);
            leftOut.forEachPageReady(day, items -> {
                openItems.reschedule(items);
                leftOut.forget(day, items);
            });
        }));
    }

    private void requireRebuildable(Run run, Retailer retailer, DebitDay day, boolean anyway) {
        if (requests.wasDeclaredNotSent(day)) {
            throw new RefusedException("bankfile.already_not_sent", day.fileName(1));
        }
        if (!requests.unanswered().containsAll(requests.files(day))) {
            throw new RefusedException("bankfile.answered", day.fileName(1));
        }
        dispatches.requireNotSent(day);
        if (day.date().isBefore(run.today())) {
            throw new RefusedException("bankfile.rebuild.date_passed", day.date(), day.retailerId());
        }
        Optional<String> obstacles = gate.obstacles(retailer);
        if (obstacles.isPresent() && !anyway) {
            throw new RefusedException("bankfile.rebuild.held_back", day.fileName(1), obstacles.get());
        }
    }

    private void letDeferredGo(DebitDay day, Retailer retailer, DueDates dueDates) {
        Groups<OpenItem> pages = new Groups<>(OpenItem::entryId, Batch.chunkSize(), page -> {
            openItems.outdateReports(page);
            openItems.reschedule(page.stream()
                    .filter(OpenItem::isDeferred)
                    .map(item -> item.postponedTo(dueDates.nextFor(retailer, item)))
                    .toList());
        });
        schedule.forEachItem(day.retailerId(), day.date(), Range.ALL, pages::add);
        pages.finish();
    }
}
