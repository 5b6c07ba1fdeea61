package kenshin.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The ledger as people read it: a member's statement, everyone's balances, and the journal. */
@Component
public final class Statements {
    private final Database database;
    private final OpenItems openItems;

    /** An entry, and what the member owed after it. */
    public record Line(LocalDate postedOn, Entry entry, Yen balance) {}

    /** An item, and whether it is in a bank file whose result is awaited. */
    public record Debt(OpenItem item, boolean atBank) {
        /** How it is going to be paid. */
        public Message standing() {
            LocalDate debitDate = item.debitDate();
            if (debitDate == null) {
                return Message.of("ledger.by_transfer");
            }
            if (atBank) {
                return Message.of("ledger.at_bank", debitDate);
            }
            return item.failures() == 0
                    ? Message.of("ledger.to_be_debited", debitDate)
                    : Message.of("ledger.to_be_retried", debitDate);
        }
    }

    /** One contract's whole account. */
    public record Statement(List<Line> lines, List<Debt> debts) {
        public Yen balance() {
            return lines.isEmpty() ? Yen.ZERO : lines.get(lines.size() - 1).balance();
        }
    }

    Statements(Database database, OpenItems openItems) {
        this.database = database;
        this.openItems = openItems;
    }

    public Statement of(String contractId) {
        return database.inSnapshot(() -> {
            List<Line> lines = new ArrayList<>();
            // Within a day, an entry that follows from another has that id under a prefix, and sorts just after it.
            database.forEach(
                    "select * from ledger_entry where contract_id = ? order by posted_on,"
                            + " regexp_replace(entry_id, '^(CN-|REV-|WO-|REC-[0-9]+-)+', ''), length(entry_id), entry_id",
                    row -> {
                        Entry entry = Entry.of(row);
                        Yen before = lines.isEmpty()
                                ? Yen.ZERO
                                : lines.get(lines.size() - 1).balance();
                        lines.add(new Line(row.date("posted_on"), entry, before.plus(entry.owed())));
                    },
                    contractId);
            return new Statement(lines, openItems.debts(List.of(contractId)));
        });
    }

    /** Every contract's balance, now or at the end of a calendar month. */
    public void forEachBalance(@Nullable YearMonth month, BiConsumer<String, Yen> action) {
        database.forEach(
                """
                select c.contract_id, (select sum(e.receivable_sen) from ledger_entry e
                    where e.contract_id = c.contract_id and e.posted_on <= ?) as balance_sen
                from contract c order by c.contract_id""",
                row -> action.accept(row.text("contract_id"), row.yen("balance_sen")),
                month == null ? UsagePeriod.EVER.readingDate() : month.atEndOfMonth());
    }

    /** Every entry, or those posted in a calendar month, with its posting day. */
    public void forEachEntry(@Nullable YearMonth month, BiConsumer<LocalDate, Entry> action) {
        database.forEach(
                "select * from ledger_entry where posted_on between ? and ? order by posted_on, entry_id",
                row -> action.accept(row.date("posted_on"), Entry.of(row)),
                month == null ? UsagePeriod.EVER.start() : month.atDay(1),
                month == null ? UsagePeriod.EVER.readingDate() : month.atEndOfMonth());
    }
}
