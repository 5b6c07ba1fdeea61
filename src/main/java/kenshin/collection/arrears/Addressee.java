package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.ledger.Arrears;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.TerminationNotices;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A member, with all that decides what a letter to them may say on a day.
 *
 * @param sent the letters that count, latest first
 * @param leftOut the ids of items that a rebuilt bank file would take in
 * @param filed the account in each bank file whose day is still to come
 * @param payerMark what the member should type before their name in a transfer
 * @param doubt why the books may not show all that the member has paid; null if there is no such reason
 */
@API(status = INTERNAL)
public record Addressee(
        Subledger book,
        List<ContractTerm> terms,
        int tariffId,
        List<Letter> sent,
        Set<String> leftOut,
        Map<LocalDate, BankAccount> filed,
        String payerMark,
        @Nullable Message doubt,
        LocalDate today) {
    public String contractId() {
        return book.party().contractId();
    }

    /** The latest letter that is about an entry. */
    public Optional<Letter> letterAbout(String entryId) {
        return sent.stream()
                .filter(letter -> letter.content().subject().equals(Optional.of(entryId)))
                .findFirst();
    }

    /** The latest notice of termination that has not lapsed. */
    public Optional<TerminationNotices.Given> notice() {
        List<OpenItem> overdue = overdue();
        return GivenNotices.among(sent).stream()
                .filter(given -> given.earliestTermination(overdue).isPresent())
                .findFirst();
    }

    ContractTerm term(LocalDate day) {
        return Contracts.inForce(terms, day);
    }

    Draft draft(LetterKind kind, LetterContent content) {
        return new Draft(kind, book.party(), tariffId, term(today).member(), content);
    }

    /** As the list of arrears has it: less any credit, and without a first debit whose result is awaited. */
    List<OpenItem> overdue() {
        return Arrears.uncovered(items().filter(this::isOverdue).toList(), book.credit());
    }

    /** How much of the credit that takes. */
    Yen creditUsed() {
        return book.credit().min(Yen.sum(items().filter(this::isOverdue).toList(), OpenItem::amount));
    }

    /** How much of that lowers what a letter asks for. It lowers nothing that is in a bank file already. */
    Yen creditDeducted() {
        return creditUsed()
                .minus(Yen.sum(
                        items().filter(item -> isOverdue(item) && isAtTheBank(item))
                                .toList(),
                        OpenItem::amount))
                .plus(Yen.sum(overdue().stream().filter(this::isAtTheBank).toList(), OpenItem::amount));
    }

    List<OpenItem> overdueByTransfer() {
        return overdue().stream().filter(this::isPayableByTransfer).toList();
    }

    /** Fees that are not yet due, and that a member would sooner pay with the debt that caused them. */
    List<OpenItem> comingFees() {
        return items().filter(item -> !isOverdue(item)
                        && isPayableByTransfer(item)
                        && book.find(item.entryId())
                                .filter(entry -> entry.kind() == EntryKind.LATE_FEE)
                                .isPresent()
                        && book.deferredTo(item.entryId()).isEmpty())
                .toList();
    }

    /** A debit is promised only for a day that is still to come, and on which there is an account. */
    List<OpenItem> toBeDebitedAgain() {
        return overdue().stream()
                .filter(item -> accountFor(item).isPresent())
                .map(this::asTheBankHasIt)
                .toList();
    }

    Optional<BankAccount> accountFor(OpenItem item) {
        LocalDate day = item.debitDate();
        if (day == null || !day.isAfter(today)) {
            return Optional.empty();
        }
        if (isAtTheBank(item)) {
            return Optional.ofNullable(filed.get(day));
        }
        return leftOut.contains(item.entryId())
                ? Optional.empty()
                : Optional.ofNullable(term(day).debitAccount());
    }

    /** Retries whose day has come, and whose result has not. */
    List<OpenItem> awaitingAResult() {
        return overdue().stream()
                .filter(item -> isAtTheBank(item) && accountFor(item).isEmpty())
                .map(this::asTheBankHasIt)
                .toList();
    }

    boolean wasToldOf(OpenItem item) {
        return sent.stream().anyMatch(letter -> letter.content() instanceof Demand demand && demand.tellsOf(item));
    }

    private boolean isPayableByTransfer(OpenItem item) {
        return item.debitDate() == null && !leftOut.contains(item.entryId());
    }

    private boolean isAtTheBank(OpenItem item) {
        return book.debts().stream()
                .anyMatch(debt -> debt.atBank() && debt.item().entryId().equals(item.entryId()));
    }

    /** The bank asks for all that is in its file, whatever the member has paid since. */
    private OpenItem asTheBankHasIt(OpenItem item) {
        return isAtTheBank(item)
                ? items().filter(whole -> whole.entryId().equals(item.entryId()))
                        .findFirst()
                        .orElseThrow()
                : item;
    }

    private boolean isOverdue(OpenItem item) {
        LocalDate after = item.overdueAfter();
        return after != null && after.isBefore(today);
    }

    private Stream<OpenItem> items() {
        return book.debts().stream().map(Statements.Debt::item);
    }
}
