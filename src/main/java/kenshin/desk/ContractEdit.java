package kenshin.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.EditImpact;
import kenshin.core.BankAccount;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.PostOfficeNumber;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.formats.csv.ContractRow;
import kenshin.intake.Banks;
import kenshin.intake.ContractChange;
import kenshin.intake.ContractField;
import kenshin.intake.ContractReview;
import kenshin.intake.Contracts;
import kenshin.intake.InputKind;
import kenshin.intake.StoredReading;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.rating.ContractTerm;
import kenshin.rating.Reading;
import kenshin.store.Change;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.tariff.Tariffs;
import org.jspecify.annotations.Nullable;

/** A contract's rows before and after an act: the checks on the new ones, what they would do, and their way into the books. */
record ContractEdit(Typing typing, List<ContractTerm> before, ContractRows after) {
    /** For an edit that comes with no reading. */
    List<Change> plan(Message result) {
        List<Change> changes = changes(result);
        if (!changes.isEmpty()) {
            tellOfBills(null, List.of());
        }
        return changes;
    }

    /** None if the rows are as they were. */
    List<Change> changes(Message result) {
        List<Map<String, String>> file = after.asFileAfter(before);
        if (file.isEmpty()) {
            return List.of();
        }
        typing.check(InputKind.CONTRACTS, file, ContractRow.class);
        Tariffs tariffs = typing.tariffs();
        requireNoNewFault(tariffs);
        List<Message> lines = linesOf(tariffs);
        lines.forEach(line -> typing.run().tell(new Notice(Notice.Level.INFO, "", line)));
        tellOfBanks();
        tellOfDebits();
        String subject = id() + " "
                + lines.stream().map(line -> line.in(typing.run().language())).collect(Collectors.joining("; "));
        return List.of(new Change("edit-contract", subject, result, typing.storing(InputKind.CONTRACTS, file)));
    }

    void tellOfBills(@Nullable Reading reading, List<StoredReading> givenUp) {
        LocalDate since = Stream.concat(
                        before.isEmpty()
                                ? Stream.of(after.start())
                                : ContractChange.between(before, after.rows()).stream()
                                        .map(ContractChange::firstDay),
                        Stream.ofNullable(reading)
                                .map(entered -> entered.period().start().plusDays(1)))
                .min(Comparator.naturalOrder())
                .orElse(typing.run().today());
        typing.workspace()
                .get(EditImpact.class)
                .tell(typing.run(), new EditImpact.Edit(after.rows(), since, reading, givenUp));
    }

    private String id() {
        return after.last().contractId();
    }

    private List<Message> linesOf(Tariffs tariffs) {
        Language language = typing.run().language();
        if (before.isEmpty()) {
            return ContractField.statedIn(after.last()).stream()
                    .map(field -> Message.of(
                            "edit.value", field.label(language), field.shown(after.last(), tariffs, language)))
                    .toList();
        }
        List<Message> lines = ContractChange.between(before, after.rows()).stream()
                .map(change -> change.shown(tariffs, language))
                .toList();
        return lines.isEmpty() ? List.of(Message.of("edit.spelling_only")) : lines;
    }

    /** An import only warns of these, as it has nobody to ask. One that the contract has already stops no other edit. */
    private void requireNoNewFault(Tariffs tariffs) {
        SupplyPoint point = after.last().supplyPoint();
        List<ContractTerm> stored =
                typing.workspace().get(Contracts.class).at(List.of(point)).getOrDefault(point, List.of());
        List<ContractTerm> edited = Stream.concat(
                        stored.stream().filter(row -> !row.contractId().equals(id())), after.rows().stream())
                .toList();
        List<Message> faults = new ArrayList<>(ContractReview.faultsOf(edited, tariffs));
        faults.removeAll(ContractReview.faultsOf(stored, tariffs));
        if (!faults.isEmpty()) {
            throw new RefusedException(faults.get(0));
        }
    }

    /** Only if a list of banks has been supplied. A debit at ゆうちょ has no real branch. */
    private void tellOfBanks() {
        Banks banks = typing.workspace().get(Banks.class);
        List<BankAccount> added = after.rows().stream()
                .map(ContractTerm::debitAccount)
                .filter(account ->
                        account != null && before.stream().noneMatch(row -> account.equals(row.debitAccount())))
                .distinct()
                .toList();
        for (BankAccount account : added) {
            String bank = account.bankCode();
            if (!bank.equals(PostOfficeNumber.BANK_CODE) && banks.of(added).lacks(account)) {
                typing.run().warn("edit.bank_unlisted", bank, account.branchCode());
            }
            banks.namesOf(List.of(bank)).values().forEach(name -> typing.run().say("edit.bank_named", bank, name));
        }
    }

    /** A debit goes to the account of the row that is in force on its date. */
    private void tellOfDebits() {
        if (before.isEmpty()
                || ContractChange.between(before, after.rows()).stream()
                        .noneMatch(change -> change.field() == ContractField.PAYMENT)) {
            return;
        }
        Run run = typing.run();
        for (Statements.Debt debt :
                typing.workspace().get(Statements.class).of(id()).debts()) {
            OpenItem item = debt.item();
            LocalDate day = item.debitDate();
            BankAccount account =
                    day == null ? null : Contracts.inForce(after.rows(), day).debitAccount();
            if (day == null) {
                run.say("edit.debt.stays_by_transfer", item.entryId(), item.amount());
            } else if (Objects.equals(account, Contracts.inForce(before, day).debitAccount())) {
                run.say("edit.debt.untouched", item.entryId(), item.amount(), day);
            } else if (debt.atBank()) {
                run.warn("edit.debt.in_a_file", item.entryId(), item.amount(), day);
            } else if (account == null) {
                run.warn("edit.debt.not_debited", item.entryId(), item.amount(), day);
            } else {
                run.say("edit.debt.new_account", item.entryId(), item.amount(), day, account.masked());
            }
        }
    }
}
