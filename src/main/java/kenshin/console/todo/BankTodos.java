package kenshin.console.todo;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.collection.BankFileHistory;
import kenshin.collection.ComingDebit;
import kenshin.collection.konbini.StorePayment;
import kenshin.collection.konbini.StorePayments;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundFiles;
import kenshin.console.bank.Journey;
import kenshin.console.form.Place;
import kenshin.console.view.ListPage;
import kenshin.console.view.RetailerNames;
import kenshin.console.view.ValueFormat;
import kenshin.core.BankCalendar;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.store.HomeMode;

/** Files that must go to the bank, and money that has not come in as it should. */
record BankTodos(Workspace workspace, LocalDate today, ValueFormat words) {
    /** How long a result is news, and a store payment is worth asking about. */
    private static final int DAYS_OF_NEWS = 7;

    private static final int DAYS_TO_FIND_A_PAYER = 45;

    List<Todo> all(List<ComingDebit> debits) {
        return Stream.of(debits.stream().flatMap(debit -> toSend(debit).stream()), refunds(), failures(), atStores())
                .flatMap(todos -> todos)
                .toList();
    }

    private Optional<Todo> toSend(ComingDebit debit) {
        String name = debit.file();
        if (name == null) {
            return Optional.of(Todo.by(
                            debit.cutOff(),
                            today,
                            words.text("todo.unwritten", debit.date(), debit.count(), debit.total(), debit.retailer()),
                            "/runs"))
                    .filter(todo -> debit.count() > 0
                            && !today.isBefore(debit.cutOff())
                            && !workspace.get(HomeMode.class).isTrial());
        }
        return workspace
                .get(BankFileHistory.class)
                .named(name)
                .map(it -> Journey.of(workspace, it))
                .filter(Journey::isUnsent)
                .map(journey -> Todo.by(
                        debit.cutOff(),
                        today,
                        words.text(
                                "todo.debit." + (today.isAfter(debit.cutOff()) ? "late" : journey.state()),
                                debit.date(),
                                debit.count(),
                                debit.total(),
                                debit.retailer()),
                        Place.BANK_FILE.pageOf(name)));
    }

    private Stream<Todo> refunds() {
        BankCalendar calendar = workspace.get(PriceStore.class).book().calendar();
        return workspace.get(RefundFiles.class).all().stream()
                .filter(file -> file.status() == RefundFile.Status.WRITTEN)
                .map(file -> Todo.by(
                        calendar.bankDaysBefore(file.date(), 1),
                        today,
                        words.text(
                                "todo.refund." + Journey.of(workspace, file).state(),
                                file.date(),
                                file.records(),
                                file.total()),
                        "/refunds/" + file.name()));
    }

    private Stream<Todo> failures() {
        List<Todo> todos = new ArrayList<>();
        for (BankFileHistory.Standing it : workspace.get(BankFileHistory.class).after("", ListPage.SIZE)) {
            BankFileHistory.Result result = it.result();
            if (result != null && result.failed() > 0 && !result.postedOn().isBefore(today.minusDays(DAYS_OF_NEWS))) {
                todos.add(new Todo(
                        Todo.Urgency.LATER,
                        null,
                        words.text(
                                "todo.failed",
                                it.file().day().date(),
                                result.failed(),
                                result.failedTotal(),
                                RetailerNames.in(workspace).of(it.file().day().retailerId())),
                        Place.BANK_FILE.pageOf(it.file().name())));
            }
        }
        return todos.stream();
    }

    private Stream<Todo> atStores() {
        String since = "CVS-" + DateTimeFormatter.BASIC_ISO_DATE.format(today.minusDays(DAYS_TO_FIND_A_PAYER));
        boolean any = !workspace
                .get(StorePayments.class)
                .after(StorePayment.Status.UNASSIGNED, since, 1)
                .isEmpty();
        return any ? Stream.of(Todo.check(words.text("todo.at_stores"), "/transfers")) : Stream.empty();
    }
}
