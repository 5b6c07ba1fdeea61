package kenshin.documents.invoice;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.billing.InvoiceSummary;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.rating.Bill;

/** The part of an invoice that leads from its total to the money that will really move. */
final class PaymentTables {
    private final TextColumn column;
    private final double pitch;
    private final InvoiceContent content;
    private final AmountsDue due;

    PaymentTables(TextColumn column, double pitch, InvoiceContent content) {
        this.column = column;
        this.pitch = Math.min(pitch, Grid.USUAL_PITCH);
        this.content = content;
        this.due = content.due();
    }

    void add() {
        if (!content.corrected().isEmpty()) {
            addCorrection(content.corrected());
        }
        boolean differs =
                !due.payable().equals(content.bill().total()) || !due.together().isEmpty();
        if (content.isCancelled()
                || !(differs || !due.apart().isEmpty() || due.creditLeft().isPositive())) {
            return;
        }
        Grid grid = new Grid(column.heading("お支払い", "発行日現在"), pitch, 36, 21);
        if (differs) {
            addWorking(grid);
        } else {
            addPayable(grid);
        }
        if (!due.apart().isEmpty()) {
            grid.group("このほかのお支払い（上の金額には含みません）");
            due.apart().forEach(debt -> grid.row(nameOf(debt), standingOf(debt), Wording.yen(debt.amount())));
        }
        if (due.creditLeft().isPositive()) {
            grid.row(
                    content.bill().bounds().endsSupply() ? "お預り金の残高（ご返金の対象です）" : "お預り金の残高（次回以降のお支払いに充当します）",
                    "",
                    Wording.yen(due.creditLeft()));
        }
    }

    private void addCorrection(List<InvoiceSummary> before) {
        Bill bill = content.bill();
        column.heading("訂正の内容");
        column.paragraph(
                before.stream()
                                .map(each -> Wording.date(each.issuedOn()) + "発行の請求書 " + each.number())
                                .collect(Collectors.joining(" と "))
                        + " を取り消します。",
                TextStyle.BODY.sized(8));
        long kwh = before.stream().mapToLong(InvoiceSummary::kwh).sum();
        Yen total = Yen.sum(before, InvoiceSummary::total);
        Yen tax = Yen.sum(before, InvoiceSummary::tax);
        new Grid(column, pitch, 22, 24, 24)
                .header("", "ご使用量", "ご請求金額", "うち消費税等")
                .row("訂正前", Wording.kwh(kwh), Wording.yen(total), Wording.yen(tax))
                .row("訂正後", Wording.kwh(bill.kwh()), Wording.yen(bill.total()), Wording.yen(bill.tax()))
                .total(
                        "差額",
                        Wording.change(BigDecimal.valueOf(bill.kwh() - kwh)) + " kWh",
                        Wording.yenChange(bill.total().minus(total)),
                        Wording.yenChange(bill.tax().minus(tax)));
    }

    private void addWorking(Grid grid) {
        grid.row("今回のご請求金額", "", Wording.yen(content.bill().total()));
        if (due.cancelled().isPositive()) {
            grid.row("訂正前のご請求分から充当", "", Wording.yen(due.cancelled().negate()));
        }
        if (due.putOff().isPositive()) {
            grid.row("お支払日を変更した分", "", Wording.yen(due.putOff().negate()));
        }
        due.together().forEach(debt -> grid.row(nameOf(debt), "あわせて振替", Wording.yen(debt.amount())));
        if (due.credited().isPositive()) {
            grid.row("お預り金から充当", "", Wording.yen(due.credited().negate()));
        }
        addPayable(grid);
    }

    private void addPayable(Grid grid) {
        String day = Wording.day(content.invoice().dueDate());
        grid.total(content.isByDebit() ? day + "の振替額" : day + "までのお振込額", "", Wording.yen(due.payable()));
    }

    private String nameOf(AmountsDue.Unpaid debt) {
        Entry entry = debt.entry();
        String rest = debt.amount().equals(entry.owed()) ? "" : "の残額";
        if (entry.kind() == EntryKind.OPENING) {
            return Wording.billingMonth(YearMonth.from(entry.dated())) + " 未払い分" + rest;
        }
        if (debt.invoice() == null) {
            return entry.kind().label().in(Language.JA) + "（" + Wording.date(entry.dated()) + "）" + rest;
        }
        return Wording.billingMonth(debt.invoice().month()) + " 電気料金"
                + (content.corrected().contains(debt.invoice()) ? "（訂正前）" : "") + rest;
    }

    private String standingOf(AmountsDue.Unpaid debt) {
        LocalDate date = debt.debitDate();
        if (date == null
                && debt.agreedDate() != null
                && !debt.agreedDate().isBefore(content.invoice().issuedOn())) {
            return Wording.day(debt.agreedDate()) + "期限 お振込";
        }
        if (date == null) {
            InvoiceSummary billed = debt.invoice();
            return billed == null || billed.byDebit() ? "お振り込みください" : Wording.day(billed.dueDate()) + "期限 お振込";
        }
        boolean awaited = debt.atBank() && !date.isAfter(content.invoice().issuedOn());
        return Wording.day(date) + (awaited ? " 振替結果を確認中" : " 振替予定");
    }
}
