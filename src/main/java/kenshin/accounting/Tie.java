package kenshin.accounting;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.TrialBalance;

/** One of a retailer's figures beside the ledger account that must equal it, both with income and debts positive. */
record Tie(String retailerId, Account account, Yen reported, Yen ledger) {
    static List<Tie> of(String retailerId, Tally tally, List<TrialBalance.Balance> balances) {
        Map<Account, Yen> reported = new EnumMap<>(Map.of(
                Account.RECEIVABLE, tally.of(retailerId, Section.AGEING).total().amount(),
                Account.SALES, tally.of(retailerId, Section.SALES).total().amount(),
                Account.LEVY, tally.of(retailerId, Section.LEVY).total().amount(),
                Account.SUBSIDY, tally.of(retailerId, Section.SUBSIDY).total().amount(),
                Account.TAX,
                        tally.of(retailerId, Section.TAX, Section.TAX_RETURNED)
                                .total()
                                .tax(),
                Account.OTHER_INCOME,
                        tally.of(retailerId, Section.OTHER_INCOME).total().amount()));
        return reported.entrySet().stream()
                .map(figure -> new Tie(
                        retailerId,
                        figure.getKey(),
                        figure.getValue(),
                        Yen.sum(
                                balances.stream()
                                        .filter(balance -> balance.retailerId().equals(retailerId)
                                                && balance.account() == figure.getKey())
                                        .toList(),
                                Tie::figureOf)))
                .toList();
    }

    Yen difference() {
        return reported.minus(ledger);
    }

    boolean holds() {
        return difference().isZero();
    }

    private static Yen figureOf(TrialBalance.Balance balance) {
        return switch (balance.account()) {
            case RECEIVABLE -> balance.closing();
            case SUBSIDY -> balance.movement();
            default -> balance.movement().negate();
        };
    }
}
