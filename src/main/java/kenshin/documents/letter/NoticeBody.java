package kenshin.documents.letter;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.LetterLine;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;

/** The notice of termination for non-payment (Kansai terms, article 33). */
record NoticeBody(Demand demand, LocalDate terminatesOn, LetterParts parts) implements Body {
    @Override
    public String title() {
        return "解約予告通知書";
    }

    @Override
    public void addTo(TextColumn column) {
        column.paragraph("次の料金につきまして、支払期日を過ぎてもご入金を確認できておりません。", LetterParts.PROSE)
                .paragraph(
                        "お支払期限までにお支払いがない場合は、誠に不本意ながら、約款にもとづき、" + Wording.date(terminatesOn)
                                + "をもって電気需給契約を解約いたします。期限までに全額をお支払いいただければ、本状による解約はいたしません。",
                        LetterParts.STRESSED)
                .gap(2.5)
                .add(Masthead.panel(
                        LetterParts.figure("お振込額", LetterLine.total(demand.toTransfer())),
                        LetterParts.figure("お支払期限", demand.payBy()),
                        LetterParts.figure("解約予定日", terminatesOn)));
        column.heading("解約となった場合")
                .item("・", "ほかの小売電気事業者とのご契約がないまま解約となると、電気の供給が止まります。", LetterParts.STRESSED)
                .item(
                        "・",
                        "引き続き電気をお使いになるには、解約予定日までに、ほかの小売電気事業者へお申し込みください。お住まいの地域の電力会社（みなし小売電気事業者）の規制料金（特定小売供給）に申し込むこともできます。",
                        LetterParts.PROSE)
                .item("・", "医療機器をお使いの場合など、電気が止まると健康にかかわる場合は、至急ご連絡ください。", LetterParts.PROSE)
                .item("・", "解約後も、未払いの料金はお支払いいただきます。", LetterParts.PROSE)
                .item(
                        "・",
                        "対象のご契約：供給地点特定番号 " + Wording.supplyPoint(demand.supplyPoint())
                                + (demand.supplyAddress().isEmpty() ? "" : "（" + demand.supplyAddress() + "）"),
                        LetterParts.PROSE);
        DemandTables tables = new DemandTables(demand, parts);
        tables.addTo(column);
        List<String> remarks = new ArrayList<>(tables.remarks());
        if (demand.underNotice()) {
            remarks.add(0, "本状は、先にお送りした解約予告通知書に代わるものです。");
        }

        parts.addRemarks(column, remarks);
    }
}
