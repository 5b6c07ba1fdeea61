package kenshin.console.todo;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import kenshin.collection.Requests;
import kenshin.collection.transfer.BankLines;
import kenshin.console.form.Place;
import kenshin.intake.Backlog;
import kenshin.ledger.ClosedMonths;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.Reconciliation;
import org.apiguardian.api.API;

/** The steps by which a calendar month is closed. Only the last two bind: the others are what a careful clerk sees to first. */
@API(status = API.Status.INTERNAL)
public record MonthEnd(YearMonth month, boolean closed, List<Step> steps) {
    /** Its name gives its words, {@code todo.close.NAME}. */
    public record Step(String name, boolean done, String address) {}

    public static MonthEnd of(Workspace workspace, YearMonth month) {
        LocalDate last = month.atEndOfMonth();
        boolean closed = workspace.get(ClosedMonths.class).all().stream().anyMatch(latest -> !latest.isBefore(month));
        boolean billed =
                workspace.get(Backlog.class).readBetween(month.atDay(1), last).isEmpty();
        boolean answered = workspace.get(Requests.class).unanswered().stream()
                .allMatch(file -> file.day().date().isAfter(last));
        boolean matched = workspace.get(BankLines.class).waitingAfter("", 1).stream()
                .allMatch(line -> line.movement().bookedOn().isAfter(last));
        boolean reconciled = workspace.get(Reconciliation.class).verdicts().stream()
                .anyMatch(verdict -> verdict.month().equals(month)
                        && verdict.isSound()
                        && verdict.everyCheck()
                        && verdict.checkedOn().isAfter(last));
        return new MonthEnd(
                month,
                closed,
                List.of(
                        new Step("billed", billed, "/holds"),
                        new Step("answered", answered, "/bank"),
                        new Step("matched", matched, "/transfers"),
                        new Step("reconciled", reconciled || closed, "/reconciliation"),
                        new Step("closed", closed, Place.MONTH.pageOf(month.toString()))));
    }
}
