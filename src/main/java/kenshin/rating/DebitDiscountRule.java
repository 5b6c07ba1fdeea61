package kenshin.rating;

import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** The discount for paying by debit (口座振替割引): the last piece's, unprorated, and no more than the charge. */
final class DebitDiscountRule {
    private DebitDiscountRule() {}

    static void apply(BillDraft bill) {
        Yen discount = bill.last().version().debitDiscount().min(bill.sum());
        if (bill.last().term().debitAccount() != null && discount.isPositive()) {
            bill.lines.add(Line.lump(Kind.DEBIT_DISCOUNT, Line.WHOLE_BILL, "", discount.negate()));
        }
    }
}
