package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.BankCalendar;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.ledger.DebitSchedule;
import kenshin.store.Change;
import kenshin.store.Database;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What operators have said of a date's files: that they have gone to the bank, that they have not, or that they are rebuilt. */
@API(status = INTERNAL)
@Component
public final class Dispatches {
    /** True of a file {@code f} whose date was last said to be sent. */
    static final String SENT = """
            coalesce((select e.event from debit_event e where e.retailer = f.retailer and e.debit_date = f.debit_date
                order by e.event_no desc limit 1), '') = 'sent'""";

    private final Database database;
    private final Requests requests;

    enum Event implements Coded {
        SENT,
        SENT_UNDONE,
        REBUILT
    }

    Dispatches(Database database, Requests requests) {
        this.database = database;
        this.requests = requests;
    }

    public List<Change> planSent(Run run, DebitDay day) {
        List<DebitFile> files = requireFiles(day);
        if (requests.wasDeclaredNotSent(day)) {
            throw new RefusedException("bankfile.sent_but_withdrawn", day.fileName(1));
        }
        return isSent(day) || files.stream().noneMatch(requests.unanswered()::contains)
                ? List.of()
                : List.of(new Change(
                        "sent",
                        day.fileName(1),
                        Message.of("bankfile.sent", namesOf(files), day.date(), day.retailerId()),
                        () -> note(day, Event.SENT, run.today())));
    }

    public List<Change> planUndoSent(Run run, DebitDay day) {
        List<DebitFile> files = requireFiles(day);
        if (!isSent(day)) {
            return List.of();
        }
        if (files.stream().noneMatch(requests.unanswered()::contains)) {
            throw new RefusedException("bankfile.answered", day.fileName(1));
        }
        return List.of(new Change(
                "undo-sent",
                day.fileName(1),
                Message.of("bankfile.sent_undone", namesOf(files)),
                () -> note(day, Event.SENT_UNDONE, run.today())));
    }

    void requireNotSent(DebitDay day) {
        if (isSent(day)) {
            throw new RefusedException("bankfile.is_sent", day.fileName(1), day.date(), day.retailerId());
        }
    }

    int rebuilds(DebitDay day) {
        return (int) database.number(
                "select count(*) from debit_event where retailer = ? and debit_date = ? and event = ?",
                day.retailerId(),
                day.date(),
                Event.REBUILT);
    }

    void note(DebitDay day, Event event, LocalDate today) {
        database.update(
                "insert into debit_event (retailer, debit_date, event, noted_on) values (?, ?, ?, ?)",
                day.retailerId(),
                day.date(),
                event,
                today);
    }

    /** A night writes a file on its cut-off, the very day on which it must go, so that night warns of it already. */
    void warnOfUnsent(Run run, Retailer retailer, BankCalendar calendar) {
        if (database.number(
                        "select count(*) from debit_event where retailer = ? and event = ?", retailer.id(), Event.SENT)
                == 0) {
            return;
        }
        for (DebitFile file : requests.unanswered()) {
            DebitDay day = file.day();
            LocalDate cutOff = retailer.payment().cutOff(day.date(), calendar);
            if (day.retailerId().equals(retailer.id())
                    && !run.today().isBefore(calendar.bankDaysBefore(cutOff, 1))
                    && !isSent(day)) {
                run.warn(
                        run.today().isAfter(cutOff) ? "bankfile.not_gone_late" : "bankfile.not_gone",
                        file.name(),
                        cutOff,
                        day.date(),
                        retailer.id());
            }
        }
    }

    private boolean isSent(DebitDay day) {
        return database.number(
                        "select count(*) from debit_file f where retailer = ? and debit_date = ? and " + SENT,
                        day.retailerId(),
                        day.date())
                > 0;
    }

    private List<DebitFile> requireFiles(DebitDay day) {
        List<DebitFile> files = requests.files(day);
        if (files.isEmpty() || requests.find(day).orElseThrow().status() != DebitSchedule.Status.RELEASED) {
            throw new RefusedException("bankfile.no_file", day.retailerId(), day.date());
        }
        return files;
    }

    private static String namesOf(List<DebitFile> files) {
        return files.stream().map(DebitFile::name).collect(Collectors.joining(", "));
    }
}
