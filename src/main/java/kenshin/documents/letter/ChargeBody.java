package kenshin.documents.letter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kenshin.collection.arrears.ChargeInvoice;
import kenshin.collection.arrears.LetterLine;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;

/** The invoice for a one-off charge. With tax, it is a qualified invoice (適格請求書). */
record ChargeBody(ChargeInvoice invoice, LetterParts parts) implements Body {
    @Override
    public String title() {
        return "請求書";
    }

    @Override
    public String legalName() {
        return invoice.taxPercent() == null ? "" : "適格請求書";
    }

    @Override
    public void addTo(TextColumn column) {
        List<LetterLine> unpaid = invoice.unpaid();
        boolean plain =
                unpaid.size() == 1 && !unpaid.get(0).partial() && unpaid.get(0).debitDate() == null;
        KeyFigure amount = LetterParts.figure(invoice.taxPercent() == null ? "ご請求金額" : "ご請求金額（税込）", invoice.amount());
        column.paragraph(LetterParts.GREETING + "次のとおりご請求いたします。", LetterParts.PROSE)
                .gap(2.5)
                .add(Masthead.panel(
                        amount,
                        plain
                                ? LetterParts.figure("お支払期限", unpaid.get(0).dueDate())
                                : LetterParts.figure("このうち、これからお支払いいただく金額", LetterLine.total(unpaid))));
        Grid grid = new Grid(column.heading("ご請求の内容"), LetterParts.PITCH, 34, 28)
                .header("内容", "取引日", "金額")
                .row(invoice.description(), Wording.date(invoice.dated()), Wording.yen(invoice.amount()));
        if (invoice.taxPercent() == null) {
            grid.total("合計（消費税はかかりません）", "", Wording.yen(invoice.amount()));
        } else {
            grid.total(invoice.taxPercent() + "%対象 合計（税込）", "", Wording.yen(invoice.amount()))
                    .row("うち消費税等（" + invoice.taxPercent() + "%）", "", Wording.yen(invoice.tax()));
        }
        if (!plain && !unpaid.isEmpty()) {
            Grid payments = new Grid(column.heading("これからのお支払い", "発行日現在"), LetterParts.PITCH, 34, 28)
                    .header("お支払方法", "期日", "金額");
            unpaid.forEach(line -> payments.row(
                    line.debitDate() == null ? "お振込" : "口座振替（お振込は不要です）",
                    Wording.date(Objects.requireNonNullElse(line.debitDate(), line.dueDate())),
                    Wording.yen(line.amount())));
        }
        List<String> remarks = new ArrayList<>();
        if (unpaid.isEmpty()) {
            remarks.add("精算済みのため、この請求書によるお支払いは不要です。");
        } else if (unpaid.stream().anyMatch(line -> line.debitDate() == null)) {
            parts.addHowToTransfer(column, invoice.payerMark(), null);
            remarks.add("お振り込みいただく分は、毎月の電気料金とは別のお支払いです。口座振替は行いません。");
            remarks.add("行き違いでお支払い済みの場合は、ご容赦ください。");
        }
        parts.addRemarks(column, remarks);
    }
}
