package kenshin.reconciliation.audit;

import static kenshin.ledger.Account.BAD_DEBT;
import static kenshin.ledger.Account.BANK;
import static kenshin.ledger.Account.LEVY;
import static kenshin.ledger.Account.OTHER_INCOME;
import static kenshin.ledger.Account.SALES;
import static kenshin.ledger.Account.SUBSIDY;
import static kenshin.ledger.Account.TAX;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.core.Coded;
import kenshin.ledger.Account;

/**
 * Each kind of ledger entry that the auditor knows, under the kind's own code: its line in the members' balance, and the
 * accounts that it may move beside the member's. Any other kind or account is a finding until it has its place here.
 */
enum PostingRule implements Coded {
    INVOICE(Measure.POSTED_INVOICE, DebtEffect.RISES, SALES, LEVY, SUBSIDY, TAX),
    CREDIT_NOTE(Measure.POSTED_CREDIT_NOTE, DebtEffect.FALLS, SALES, LEVY, SUBSIDY, TAX, OTHER_INCOME),
    LATE_FEE(Measure.POSTED_LATE_FEE, DebtEffect.RISES, OTHER_INCOME),
    ONE_OFF_CHARGE(Measure.POSTED_ONE_OFF_CHARGE, DebtEffect.RISES, OTHER_INCOME, TAX),
    PENALTY(Measure.POSTED_PENALTY, DebtEffect.RISES, OTHER_INCOME),
    DEBIT_COLLECTED(Measure.POSTED_DEBIT_COLLECTED, DebtEffect.FALLS, BANK),
    TRANSFER_RECEIVED(Measure.POSTED_TRANSFER_RECEIVED, DebtEffect.FALLS, BANK, Account.SUSPENSE),
    REFUND(Measure.POSTED_REFUND, DebtEffect.RISES, BANK),
    WRITE_OFF(Measure.POSTED_WRITE_OFF, DebtEffect.FALLS, BAD_DEBT),
    RECOVERY(Measure.POSTED_RECOVERY, DebtEffect.RISES, BAD_DEBT),
    WAIVER(Measure.POSTED_WAIVER, DebtEffect.FALLS, OTHER_INCOME, TAX),
    REVERSAL(
            Measure.POSTED_REVERSAL,
            DebtEffect.RISES,
            BANK,
            OTHER_INCOME,
            TAX,
            BAD_DEBT,
            Account.OPENING,
            Account.SUSPENSE),
    OPENING(Measure.POSTED_OPENING, DebtEffect.RISES, Account.OPENING),
    LATE_INTEREST(Measure.POSTED_LATE_INTEREST, DebtEffect.RISES, OTHER_INCOME);

    /** What such an entry does as a rule, so that its figure is shown without a sign. */
    enum DebtEffect {
        RISES,
        FALLS
    }

    private final Measure measure;
    private final DebtEffect debt;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Account> accounts;

    PostingRule(Measure measure, DebtEffect debt, Account... accounts) {
        this.measure = measure;
        this.debt = debt;
        this.accounts = EnumSet.of(Account.RECEIVABLE, accounts);
    }

    /** The terms that add up to the closing balance. */
    static List<Measure> balanceTerms() {
        return Stream.concat(
                        Stream.of(Measure.OPENING_BALANCE), Stream.of(values()).map(PostingRule::measure))
                .toList();
    }

    static List<Measure> subtractedTerms() {
        return Stream.of(values())
                .filter(rule -> rule.debt == DebtEffect.FALLS)
                .map(PostingRule::measure)
                .toList();
    }

    Measure measure() {
        return measure;
    }

    boolean mayMove(Account account) {
        return accounts.contains(account);
    }
}
