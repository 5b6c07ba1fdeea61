package kenshin.reconciliation;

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
    INVOICE(Figure.POSTED_INVOICE, Debt.RISES, SALES, LEVY, SUBSIDY, TAX),
    CREDIT_NOTE(Figure.POSTED_CREDIT_NOTE, Debt.FALLS, SALES, LEVY, SUBSIDY, TAX, OTHER_INCOME),
    LATE_FEE(Figure.POSTED_LATE_FEE, Debt.RISES, OTHER_INCOME),
    ONE_OFF_CHARGE(Figure.POSTED_ONE_OFF_CHARGE, Debt.RISES, OTHER_INCOME, TAX),
    PENALTY(Figure.POSTED_PENALTY, Debt.RISES, OTHER_INCOME),
    DEBIT_COLLECTED(Figure.POSTED_DEBIT_COLLECTED, Debt.FALLS, BANK),
    TRANSFER_RECEIVED(Figure.POSTED_TRANSFER_RECEIVED, Debt.FALLS, BANK),
    REFUND(Figure.POSTED_REFUND, Debt.RISES, BANK);

    /** What such an entry does as a rule, so that its figure is shown without a sign. */
    enum Debt {
        RISES,
        FALLS
    }

    private final Figure figure;
    private final Debt debt;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Account> accounts;

    PostingRule(Figure figure, Debt debt, Account... accounts) {
        this.figure = figure;
        this.debt = debt;
        this.accounts = EnumSet.of(Account.RECEIVABLE, accounts);
    }

    /** The terms that add up to the closing balance. */
    static List<Figure> balanceTerms() {
        return Stream.concat(
                        Stream.of(Figure.OPENING_BALANCE), Stream.of(values()).map(PostingRule::figure))
                .toList();
    }

    static List<Figure> subtractedTerms() {
        return Stream.of(values())
                .filter(rule -> rule.debt == Debt.FALLS)
                .map(PostingRule::figure)
                .toList();
    }

    Figure figure() {
        return figure;
    }

    boolean mayMove(Account account) {
        return accounts.contains(account);
    }
}
