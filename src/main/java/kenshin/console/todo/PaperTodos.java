package kenshin.console.todo;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kenshin.billing.Invoices;
import kenshin.collection.arrears.LetterBatches;
import kenshin.collection.arrears.LetterKind;
import kenshin.console.downloads.Printing;
import kenshin.console.view.ListPage;
import kenshin.console.view.ValueFormat;
import kenshin.nightly.Workspace;
import kenshin.store.HomeMode;

/** What is to be issued, printed and posted. */
record PaperTodos(Workspace workspace, LocalDate today, ValueFormat words) {
    /** Older months and letters are not asked for, as they may have been printed from the command line. */
    private static final int MONTHS_WATCHED = 3;

    private static final int DAYS_A_LETTER_IS_WATCHED = 10;

    List<Todo> all(Agenda.Counts counts, Printing printing) {
        if (workspace.get(HomeMode.class).isTrial()) {
            return List.of();
        }
        List<Todo> todos = new ArrayList<>();
        toIssue("todo.reminders", counts.reminders()).ifPresent(todos::add);
        toIssue("todo.notices", counts.notices()).ifPresent(todos::add);
        letters(printing).ifPresent(todos::add);
        workspace.get(Invoices.class).months().stream()
                .sorted(Comparator.reverseOrder())
                .limit(MONTHS_WATCHED)
                .forEach(month -> invoices(printing, month).ifPresent(todos::add));
        return todos;
    }

    private Optional<Todo> toIssue(String key, int due) {
        String count = due < Agenda.Counts.MOST_LETTERS ? words.of(due) : due + "+";
        return due == 0 ? Optional.empty() : Optional.of(Todo.check(words.text(key, count), "/arrears"));
    }

    private Optional<Todo> letters(Printing printing) {
        long letters = printing.letters(workspace, Long.MAX_VALUE, ListPage.SIZE).stream()
                .filter(mailed -> mailed.last() == null)
                .map(Printing.Mailed::batch)
                .filter(batch -> batch.kind() != LetterKind.RECEIPT
                        && !batch.issuedOn().isBefore(today.minusDays(DAYS_A_LETTER_IS_WATCHED)))
                .mapToLong(LetterBatches.Issued::letters)
                .sum();
        return letters == 0
                ? Optional.empty()
                : Optional.of(Todo.by(today, today, words.text("todo.letters", letters), "/mailings"));
    }

    private Optional<Todo> invoices(Printing printing, YearMonth month) {
        long invoices = printing.invoices(workspace, month).stream()
                .filter(batch -> !batch.fetched() && !batch.part().dueDate().isBefore(today))
                .mapToLong(batch -> batch.part().invoices())
                .sum();
        return invoices == 0
                ? Optional.empty()
                : Optional.of(Todo.check(words.text("todo.invoices", month, invoices), "/print?month=" + month));
    }
}
