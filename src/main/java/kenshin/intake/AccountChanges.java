package kenshin.intake;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import kenshin.core.BankAccount;
import kenshin.formats.csv.ContractRow;
import kenshin.rating.ContractTerm;
import kenshin.store.Audit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Audits each change in where a contract is debited, masked. Whoever can change an account can redirect a debit. */
@Component
record AccountChanges(Audit audit) {
    /** For a page of contracts whose rows have been taken. A new contract has no account to change, nor has a cancelled one. */
    void record(
            Arrival arrival,
            Map<String, List<InputRow<ContractRow>>> taken,
            Map<String, List<ContractTerm>> before,
            Map<String, List<ContractTerm>> after) {
        List<Audit.Note> notes = new ArrayList<>();
        taken.forEach((id, rows) -> changes(before.getOrDefault(id, List.of()), after.getOrDefault(id, List.of()))
                .forEach((from, change) -> notes.add(new Audit.Note(
                        id + " " + from + " " + change, arrival.file().name() + ":" + lineOf(rows, from)))));
        audit.recordEach(arrival.run().operator(), "account-change", notes);
    }

    /** By the first day that each concerns. */
    static SortedMap<LocalDate, String> changes(List<ContractTerm> before, List<ContractTerm> after) {
        SortedMap<LocalDate, String> changes = new TreeMap<>();
        if (before.isEmpty() || after.isEmpty() || before.equals(after)) {
            return changes;
        }
        String previous = "";
        for (LocalDate day : Stream.concat(before.stream(), after.stream())
                .map(ContractTerm::startDate)
                .sorted()
                .toList()) {
            String change = describe(
                    Contracts.inForce(before, day).debitAccount(),
                    Contracts.inForce(after, day).debitAccount());
            if (!change.isEmpty() && !change.equals(previous)) {
                changes.put(day, change);
            }
            previous = change;
        }
        return changes;
    }

    /** Empty if they are the same. */
    private static String describe(@Nullable BankAccount old, @Nullable BankAccount now) {
        if (Objects.equals(old, now)) {
            return "";
        }
        return shown(old, now) + " → " + shown(now, old);
    }

    /** A type or a holder is named only if it is part of the change. */
    private static String shown(@Nullable BankAccount account, @Nullable BankAccount other) {
        if (account == null) {
            return "transfer";
        }
        return account.masked()
                + (other == null || other.type() == account.type() ? "" : " (" + account.type() + ")")
                + (other == null || other.holder().equals(account.holder()) ? "" : " " + account.holder());
    }

    private static long lineOf(List<InputRow<ContractRow>> rows, LocalDate startDate) {
        return rows.stream()
                .filter(row -> row.value().term().startDate().equals(startDate))
                .findFirst()
                .orElse(rows.get(0))
                .line();
    }
}
