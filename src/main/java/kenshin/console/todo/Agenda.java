package kenshin.console.todo;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.collection.ComingDebit;
import kenshin.collection.Requests;
import kenshin.collection.arrears.DemandTerms;
import kenshin.collection.arrears.DueLetters;
import kenshin.console.downloads.Printing;
import kenshin.console.view.RetailerNames;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.intake.Backlog;
import kenshin.intake.PriceStore;
import kenshin.ledger.OpenItems;
import kenshin.nightly.Caller;
import kenshin.nightly.Outlook;
import kenshin.nightly.RunRecord;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.Reconciliation;
import kenshin.store.Approvals;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.tariff.PriceBook;
import org.apiguardian.api.API;

/** Everything that is to be done on one day. */
@API(status = API.Status.INTERNAL)
public record Agenda(Workspace workspace, LocalDate today, ValueFormat words) {
    /** What takes counting through the books, and is worth keeping until they change. */
    public record Counts(
            List<ComingDebit> debits, List<Backlog.Group> holds, List<Notice> outlook, int reminders, int notices) {
        static final int MOST_LETTERS = 100;

        public static Counts of(Workspace workspace, Caller caller) {
            PriceBook book = workspace.get(PriceStore.class).book();
            LocalDate today = caller.today();
            Run run = caller.unrecorded();
            workspace.get(Outlook.class).warn(run);
            DueLetters due = workspace.get(DueLetters.class);
            return new Counts(
                    ComingDebit.all(workspace.get(Requests.class), workspace.get(OpenItems.class), book),
                    workspace.get(Backlog.class).groups(),
                    run.outcome().notices(),
                    due.after("", MOST_LETTERS, DemandTerms.ofReminder(today, null, book.calendar()), today)
                            .size(),
                    due.after("", MOST_LETTERS, DemandTerms.ofNotice(today, null, null, book.calendar()), today)
                            .size());
        }
    }

    /** Most urgent first. */
    public List<Todo> all(Counts counts, Printing printing, List<Todo> more) {
        return Stream.of(
                        runs(),
                        new BankTodos(workspace, today, words).all(counts.debits()),
                        holds(counts),
                        counts.outlook().stream().map(this::foreseen).toList(),
                        new PaperTodos(workspace, today, words).all(counts, printing),
                        new PriceTodos(workspace, today, words).all(),
                        requests(),
                        more)
                .flatMap(List::stream)
                .sorted(Todo.MOST_URGENT_FIRST)
                .toList();
    }

    /** Whether the list has its own word on a warning of the night, which may have been dealt with since. */
    public static boolean worksOutAfresh(String key) {
        return key.startsWith("nightly.")
                || key.contains(".not_gone")
                || Set.of("clauses.readings_late", "konbini.unconfirmed").contains(key);
    }

    private List<Todo> runs() {
        Runs runs = workspace.get(Runs.class);
        List<Todo> todos = new ArrayList<>();
        // A night that starts before midnight has yesterday's date.
        runs.lastNight()
                .map(RunRecord::businessDate)
                .filter(date -> date.isBefore(today.minusDays(1)))
                .ifPresent(date -> todos.add(Todo.now(words.text("todo.missed", words.day(date)), "/runs")));
        runs.unfinished()
                .forEach(run -> todos.add(Todo.now(
                        words.text(
                                "todo.unfinished",
                                words.name("command", run.task().command().code()),
                                words.day(run.businessDate())),
                        "/runs/" + run.id())));
        workspace.get(Reconciliation.class).verdicts().stream()
                .filter(verdict -> !verdict.isSound())
                .forEach(verdict ->
                        todos.add(Todo.now(words.of(verdict.summary()), "/reconciliation/" + verdict.month())));
        return todos;
    }

    private List<Todo> holds(Counts counts) {
        return counts.holds().stream()
                .map(group -> Todo.check(
                        words.text("todo.holds", words.name("reason", group.reason()), group.count()),
                        "/holds?reason=" + group.reason()))
                .toList();
    }

    private List<Todo> requests() {
        long waiting = workspace.get(Approvals.class).countWaiting();
        return waiting == 0 ? List.of() : List.of(Todo.check(words.text("todo.approvals", waiting), "/approvals"));
    }

    private Todo foreseen(Notice notice) {
        Message message = notice.message();
        List<String> said = message.arguments();
        return switch (message.key()) {
            case "nightly.cut_off_near" ->
                Todo.by(
                        LocalDate.parse(said.get(2)),
                        today,
                        words.text(
                                "todo.cut_off_near",
                                RetailerNames.in(workspace).of(said.get(0)),
                                YearMonth.parse(said.get(1)),
                                said.get(3)),
                        "/holds");
            case "nightly.transfers_waiting" -> Todo.check(words.text("todo.transfers", said.get(0)), "/transfers");
            case "nightly.result_overdue" ->
                Todo.now(words.text("todo.result_overdue", LocalDate.parse(said.get(1)), said.get(0)), "/uploads");
            case "nightly.rebill_unfinished" -> Todo.now(words.text("todo.rebill"), "/runs");
            case "konbini.unconfirmed" ->
                Todo.check(words.text("todo.unconfirmed", said.get(0), said.get(1)), "/uploads");
            default -> Todo.check(words.of(message), "/uploads");
        };
    }
}
