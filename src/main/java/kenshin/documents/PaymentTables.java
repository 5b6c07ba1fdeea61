package kenshin.documents;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import kenshin.core.Language;
import kenshin.rating.Bill;

/** The part of an invoice that leads from its total to the money that will really move. */
final class PaymentTables {
    private final Story story;
    private final double pitch;
    private final Letter letter;
    private final Dues dues;

    PaymentTables(Story story, double pitch, Letter letter) {
        this.story = story;
        this.pitch = Math.min(pitch, Grid.USUAL_PITCH);
        this.letter = letter;
        this.dues = letter.dues();
    }

    void add() {
        AccountHistory.Posted corrected = letter.corrected();
        if (corrected != null) {
            addCorrection(corrected);
        }
        boolean differs = !dues.payable().equals(letter.bill().total())
                || !dues.together().isEmpty();
        if (letter.isCancelled()
                || !(differs || !dues.apart().isEmpty() || dues.creditLeft().isPositive())) {
            return;
        }
        Grid grid = new Grid(story.heading("お支払い", "発行日現在"), pitch, 36, 21);
        if (differs) {
            addWorking(grid);
        } else {
            addPayable(grid);
        }
        if (!dues.apart().isEmpty()) {
            grid.group("このほかのお支払い（上の金額には含みません）");
            dues.apart().forEach(debt -> grid.row(nameOf(debt), standingOf(debt), Wording.yen(debt.amount())));
        }
        if (dues.creditLeft().isPositive()) {
            grid.row(
                    letter.bill().bounds().endsSupply() ? "お預り金の残高（ご返金の対象です）" : "お預り金の残高（次回以降のお支払いに充当します）",
                    "",
                    Wording.yen(dues.creditLeft()));
        }
    }

    private void addCorrection(AccountHistory.Posted old) {
        AccountHistory.Billed before = requireNonNull(old.billed());
        Bill bill = letter.bill();
        story.heading("訂正の内容");
        story.paragraph(Wording.date(old.postedOn()) + "発行の請求書 " + old.id() + " を取り消します。", Style.BODY.sized(8));
        new Grid(story, pitch, 22, 24, 24)
                .header("", "ご使用量", "ご請求金額", "うち消費税等")
                .row("訂正前", Wording.kwh(before.kwh()), Wording.yen(old.owed()), Wording.yen(before.tax()))
                .row("訂正後", Wording.kwh(bill.kwh()), Wording.yen(bill.total()), Wording.yen(bill.tax()))
                .total(
                        "差額",
                        Wording.change(BigDecimal.valueOf(bill.kwh() - before.kwh())) + " kWh",
                        Wording.yenChange(bill.total().minus(old.owed())),
                        Wording.yenChange(bill.tax().minus(before.tax())));
    }

    private void addWorking(Grid grid) {
        grid.row("今回のご請求金額", "", Wording.yen(letter.bill().total()));
        if (dues.cancelled().isPositive()) {
            grid.row("訂正前のご請求分から充当", "", Wording.yen(dues.cancelled().negate()));
        }
        dues.together().forEach(debt -> grid.row(nameOf(debt), "あわせて振替", Wording.yen(debt.amount())));
        if (dues.credited().isPositive()) {
            grid.row("お預り金から充当", "", Wording.yen(dues.credited().negate()));
        }
        addPayable(grid);
    }

    private void addPayable(Grid grid) {
        String day = Wording.day(letter.invoice().dueDate());
        grid.total(letter.isByDebit() ? day + "の振替額" : day + "までのお振込額", "", Wording.yen(dues.payable()));
    }

    private String nameOf(Dues.Debt debt) {
        AccountHistory.Posted entry = debt.entry();
        String rest = debt.amount().equals(entry.owed()) ? "" : "の残額";
        if (entry.billed() == null) {
            return entry.kind().label().in(Language.JA) + "（" + Wording.date(entry.dated()) + "）" + rest;
        }
        return Wording.billingMonth(entry.billed().month()) + " 電気料金"
                + (entry.equals(letter.corrected()) ? "（訂正前）" : "") + rest;
    }

    private String standingOf(Dues.Debt debt) {
        LocalDate date = debt.debitDate();
        if (date == null) {
            AccountHistory.Billed billed = debt.entry().billed();
            return billed == null || billed.byDebit() ? "お振り込みください" : Wording.day(billed.dueDate()) + "期限 お振込";
        }
        boolean awaited = debt.atBank() && !date.isAfter(letter.invoice().issuedOn());
        return Wording.day(date) + (awaited ? " 振替結果を確認中" : " 振替予定");
    }
}
