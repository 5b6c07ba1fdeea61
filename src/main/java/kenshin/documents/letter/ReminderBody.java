package kenshin.documents.letter;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.LetterLine;
import kenshin.core.Yen;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;

/** A reminder. Its first lines say whether to transfer, or to wait for a debit. */
record ReminderBody(Demand demand, LetterParts parts) implements Body {
    @Override
    public String title() {
        return demand.toTransfer().isEmpty() ? "再振替のお知らせ" : "お支払いのお願い";
    }

    @Override
    public void addTo(TextColumn column) {
        column.paragraph(LetterParts.GREETING, LetterParts.PROSE);
        if (demand.toTransfer().isEmpty()) {
            addRetry(column);
        } else {
            column.paragraph("次の料金につきまして、支払期日を過ぎてもご入金を確認できておりません。", LetterParts.PROSE)
                    .paragraph("お手数ですが、お支払期限までにお振り込みくださいますよう、お願い申し上げます。", LetterParts.STRESSED)
                    .gap(2.5)
                    .add(Masthead.panel(
                            LetterParts.figure("お振込額", LetterLine.total(demand.toTransfer())),
                            LetterParts.figure("お支払期限", demand.payBy())));
            if (!demand.toBeDebited().isEmpty()) {
                column.item(
                        "※",
                        "このほかに、もう一度口座から引き落とす分 " + Wording.yen(LetterLine.total(demand.toBeDebited()))
                                + "があります。お振込額には含みません。",
                        LetterParts.PROSE);
            }
        }
        DemandTables tables = new DemandTables(demand, parts);
        tables.addTo(column);
        List<String> remarks = new ArrayList<>(tables.remarks());
        if (demand.underNotice()) {
            remarks.add(0, "先にお送りした解約予告通知書のお支払期限と解約予定日は、本状によって変わりません。");
        }
        parts.addRemarks(column, remarks);
    }

    /** With several days, the panel has the first, and what is debited on it. */
    private void addRetry(TextColumn column) {
        LocalDate first = demand.toBeDebited().stream()
                .map(line -> requireNonNull(line.debitDate()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Yen amount = LetterLine.total(demand.toBeDebited().stream()
                .filter(line -> first.equals(line.debitDate()))
                .toList());
        column.paragraph("次の料金につきまして、ご指定の口座からの振替ができませんでした。", LetterParts.PROSE)
                .paragraph("もう一度口座から引き落としますので、残高のご確認をお願い申し上げます。この分のお振込は不要です。", LetterParts.STRESSED)
                .gap(2.5)
                .add(Masthead.panel(LetterParts.figure("再振替額", amount), LetterParts.figure("再振替日", first)));
    }
}
