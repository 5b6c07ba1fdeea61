package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Subledger;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A debt, or a part of one, as a letter shows it.
 *
 * @param description of a one-off charge; empty for anything else, whose memo is not for the member
 * @param tax its share of the tax in its entry
 * @param partial whether it is less than the whole of its entry
 * @param debitDate null if it is payable by transfer
 */
@API(status = INTERNAL)
public record LetterLine(
        String itemId,
        EntryKind kind,
        @Nullable YearMonth month,
        LocalDate dated,
        String description,
        Yen amount,
        Yen tax,
        boolean partial,
        LocalDate dueDate,
        @Nullable LocalDate debitDate) {
    static LetterLine of(Subledger book, OpenItem item) {
        Entry entry = firstOf(book, book.entryOf(item.entryId()));
        Yen tax = new Yen(Math.multiplyExact(
                                entry.amount(Account.TAX).negate().sen(),
                                item.amount().sen())
                        / entry.owed().sen())
                .toWholeYen(Rounding.CUT);
        return new LetterLine(
                item.entryId(),
                entry.kind(),
                entry.kind() == EntryKind.OPENING ? YearMonth.from(entry.dated()) : entry.billingMonth(),
                entry.dated(),
                entry.kind() == EntryKind.ONE_OFF_CHARGE ? entry.memo() : "",
                item.amount(),
                tax,
                !item.amount().equals(entry.owed()),
                item.dueDate(),
                item.debitDate());
    }

    static List<LetterLine> of(Subledger book, List<OpenItem> items) {
        return items.stream().map(item -> of(book, item)).toList();
    }

    public static Yen total(List<LetterLine> lines) {
        return Yen.sum(lines, LetterLine::amount);
    }

    /** Whether it told the member of that item, to be paid in the way that holds now. */
    boolean tellsOf(OpenItem item) {
        return itemId.equals(item.entryId())
                && dueDate.equals(item.dueDate())
                && Objects.equals(debitDate, item.debitDate());
    }

    /** The member knows a debt that was taken back and restored by what it was at first. */
    private static Entry firstOf(Subledger book, Entry entry) {
        return book.undoneBy(entry)
                .flatMap(book::undoneBy)
                .map(earlier -> firstOf(book, earlier))
                .orElse(entry);
    }
}
