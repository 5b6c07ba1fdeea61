package kenshin.console.acts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.BankLines;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.ExplainBankItem;
import kenshin.reconciliation.statement.BankNotes;
import kenshin.reconciliation.statement.ReconcilingItem;
import kenshin.reconciliation.statement.ReconcilingItems;
import org.springframework.stereotype.Component;

/** The forms that clear an item of the bank reconciliation. An open item is offered in its month and in every later one. */
final class BankItemForms {
    private static final int DAYS_EARLY = 7;
    private static final int MOST_LINES = 300;

    private BankItemForms() {}

    @Component
    static final class Explain extends ActForm {
        Explain() {
            super(Place.MONTH, "statement.explain", 30);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            // Money that is on its way, or waits in suspense, is no fee or loss.
            Field<ReconcilingItem> item = form.choice(
                    "item",
                    items(
                            form,
                            each -> Set.of(
                                            ReconcilingItem.Verdict.NET_OF_FEE,
                                            ReconcilingItem.Verdict.NOT_SHOWN,
                                            ReconcilingItem.Verdict.DIFFERS)
                                    .contains(each.verdict())));
            return () -> new ExplainBankItem(item.value().name(), null, false);
        }
    }

    @Component
    static final class NameLine extends ActForm {
        NameLine() {
            super(Place.MONTH, "statement.explain_line", 31);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            List<Option<ReconcilingItem>> items = items(
                    form,
                    each -> each.verdict() != ReconcilingItem.Verdict.NOTHING
                            && each.nature() != ReconcilingItem.Nature.BREAK);
            Field<ReconcilingItem> item = form.choice("item", items);
            Field<String> line = form.choice(
                    "line",
                    items.isEmpty()
                            ? List.of()
                            : linesFrom(form, items.get(0).value().day().minusDays(DAYS_EARLY)));
            return () -> new ExplainBankItem(item.value().name(), line.value(), false);
        }
    }

    @Component
    static final class Undo extends ActForm {
        Undo() {
            super(Place.MONTH, "statement.explain_undo", 32);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            Set<String> noted = form.get(BankNotes.class).all().keySet();
            Choices.require(!noted.isEmpty());
            Field<ReconcilingItem> item = form.choice("item", items(form, each -> noted.contains(each.name())));
            return () -> new ExplainBankItem(item.value().name(), null, true);
        }
    }

    /** Earliest first. */
    private static List<Option<ReconcilingItem>> items(Form form, Predicate<ReconcilingItem> wanted) {
        LocalDate last = YearMonth.parse(form.subject()).atEndOfMonth();
        return form
                .get(ReconcilingItems.class)
                .matching(wanted.and(item -> !item.day().isAfter(last)), form.today())
                .stream()
                .sorted(Comparator.comparing(ReconcilingItem::day).thenComparing(ReconcilingItem::name))
                .map(item -> new Option<>(
                        item.name(),
                        form.words()
                                .text(
                                        "statement.item." + item.nature().code(),
                                        item.day(),
                                        item.inTheLedger(),
                                        item.atTheBank(),
                                        item.name()),
                        item))
                .toList();
    }

    /** The latest first, so that an old item that stays open hides no new line. */
    private static List<Option<String>> linesFrom(Form form, LocalDate first) {
        List<BankLine> loose = new ArrayList<>();
        for (YearMonth month = YearMonth.from(form.today());
                !month.isBefore(YearMonth.from(first)) && loose.size() < MOST_LINES;
                month = month.minusMonths(1)) {
            for (List<BankLine> page = pageOf(form, month, "");
                    !page.isEmpty();
                    page = pageOf(form, month, page.get(page.size() - 1).id())) {
                page.stream()
                        .filter(line -> ExplainBankItem.isLoose(line)
                                && !line.movement().bookedOn().isBefore(first))
                        .forEach(loose::add);
            }
        }
        return loose.stream()
                .sorted(Comparator.comparing(BankLine::id).reversed())
                .map(line -> Option.of(
                        line.id(), form.words().text("receipts.line", line.paidOn(), line.title(), line.amount())))
                .toList();
    }

    private static List<BankLine> pageOf(Form form, YearMonth month, String after) {
        return form.get(BankLines.class).bookedIn(month, after, MOST_LINES);
    }
}
