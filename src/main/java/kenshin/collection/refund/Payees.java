package kenshin.collection.refund;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.collection.transfer.CancelledTransfers;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.PostOfficeNumber;
import kenshin.core.Yen;
import kenshin.formats.zengin.RefundWriter;
import kenshin.formats.zengin.ZenginText;
import kenshin.intake.Banks;
import kenshin.intake.Contracts;
import kenshin.intake.DoubtedContracts;
import kenshin.ledger.FinalBills;
import kenshin.ledger.Payouts;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.rating.ContractTerm;
import kenshin.store.Batch;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides whose credit is paid out, how much, and into which account. */
@Component
record Payees(
        Payouts payouts,
        Subledgers subledgers,
        Contracts contracts,
        FinalBills finalBills,
        DoubtedContracts doubted,
        CancelledTransfers cancellations,
        RefundAccounts accounts,
        RefundFiles files,
        Banks banks) {
    /** A member who is owed money: the refund, or else why it must wait. */
    record Payee(@Nullable Refund refund, @Nullable Message obstacle) {}

    /** Hands over a retailer's payees a page at a time, in order of contract: those named, or else all who have left. */
    void forEachPage(String retailerId, SortedSet<String> named, LocalDate today, Consumer<List<Payee>> action) {
        List<String> ids = named.isEmpty() ? payouts.creditedAfter("", Batch.chunkSize()) : List.copyOf(named);
        while (!ids.isEmpty()) {
            action.accept(new Page(this, ids, today, !named.isEmpty()).payeesOf(retailerId));
            ids = named.isEmpty() ? payouts.creditedAfter(ids.get(ids.size() - 1), Batch.chunkSize()) : List.of();
        }
    }

    /** The facts of a page of contracts, with one query for each kind. */
    private static final class Page {
        private final boolean named;
        private final List<Subledger> books;
        private final Set<String> ended = new HashSet<>();
        private final Set<String> unbilled;
        private final Map<String, DoubtedContracts.Doubt> doubts;
        private final Map<String, String> cancelled;
        private final Map<String, BankAccount> chosen;
        private final Map<String, BankAccount> debited = new HashMap<>();
        private final Map<String, List<RefundFiles.Filed>> earlier;
        private final Banks.Names names;

        Page(Payees source, List<String> ids, LocalDate today, boolean named) {
            this.named = named;
            Map<String, List<ContractTerm>> terms = source.contracts.of(ids);
            ids.stream()
                    .filter(id -> Contracts.hasEnded(terms.getOrDefault(id, List.of()), today))
                    .forEach(ended::add);
            terms.forEach((id, rows) -> Optional.ofNullable(
                            Contracts.inForce(rows, today).debitAccount())
                    .ifPresent(account -> debited.put(id, account)));
            books = source.subledgers.of(named ? ids : ended);
            unbilled = source.finalBills.contractsAwaiting(terms.values().stream()
                    .map(rows -> Contracts.inForce(rows, LocalDate.MAX))
                    .filter(last -> ended.contains(last.contractId()))
                    .toList());
            doubts = source.doubted.among(Set.copyOf(ids));
            cancelled = source.cancellations.looming();
            chosen = source.accounts.of(ids);
            earlier = source.files.of(ids).stream()
                    .collect(Collectors.groupingBy(filed -> filed.refund().contractId()));
            names = source.banks.of(Stream.concat(chosen.values().stream(), debited.values().stream())
                    .toList());
        }

        List<Payee> payeesOf(String retailerId) {
            return books.stream()
                    .filter(book -> book.party().retailerId().equals(retailerId)
                            && Payouts.surplusOf(book).isPositive())
                    .map(this::payeeOf)
                    .toList();
        }

        private Payee payeeOf(Subledger book) {
            String id = book.party().contractId();
            Yen amount = Payouts.surplusOf(book);
            DoubtedContracts.Doubt doubt = doubts.get(id);
            BankAccount account = chosen.getOrDefault(id, debited.get(id));
            if (unbilled.contains(id)) {
                return waiting("refund.wait.final_bill", id, amount);
            }
            if (book.debts().stream().anyMatch(Statements.Debt::atBank)) {
                return waiting("refund.wait.debit", id, amount);
            }
            if (doubt != null) {
                return waiting("refund.wait.doubted", id, amount, doubt.place(), doubt.holdId());
            }
            if (cancelled.containsKey(id)) {
                return waiting("refund.wait.cancellation", id, amount, cancelled.get(id));
            }
            if (amount.wholeYen() > RefundWriter.MAX_YEN) {
                return waiting("refund.wait.too_large", id, amount);
            }
            if (account == null || !RefundWriter.canPay(account)) {
                return waiting("refund.wait.no_account", id, amount);
            }
            if (!chosen.containsKey(id) && account.bankCode().equals(PostOfficeNumber.BANK_CODE)) {
                return waiting("refund.wait.post_office", id, amount);
            }
            if (names.lacks(account)) {
                return waiting("refund.wait.unlisted", id, amount, account.masked());
            }
            BankAccount sendable = new BankAccount(
                    account.bankCode(),
                    account.branchCode(),
                    account.type(),
                    account.number(),
                    ZenginText.convert(account.holder()).orElseThrow());
            return !named && hasReturned(book, sendable)
                    ? waiting("refund.wait.returned", id, amount, account.masked())
                    : new Payee(new Refund(id, amount, sendable, names.kanaOf(account)), null);
        }

        private boolean hasReturned(Subledger book, BankAccount account) {
            String id = book.party().contractId();
            return earlier.getOrDefault(id, List.of()).stream()
                    .filter(filed -> filed.file().status() == RefundFile.Status.SENT
                            && filed.refund().account().equals(account))
                    .flatMap(filed -> book.find(filed.file().entryIdOf(id)).stream())
                    .anyMatch(entry -> book.standing(entry).isEmpty());
        }

        private static Payee waiting(String key, Object... arguments) {
            return new Payee(null, Message.of(key, arguments));
        }
    }
}
