package kenshin.documents.letter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.LetterLine;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;

/** The debts of a reminder or a notice. What is to be transferred never shares a table or a total with a debit. */
record DemandTables(Demand demand, LetterParts parts) {
    private static final double DATE_WIDTH = 34;
    private static final double AMOUNT_WIDTH = 26;

    void addTo(TextColumn column) {
        if (!demand.toTransfer().isEmpty()) {
            Grid grid = new Grid(
                            column.heading("お振り込みいただく分", "この分の口座振替は行いません"), LetterParts.PITCH, DATE_WIDTH, AMOUNT_WIDTH)
                    .header("内容", "支払期日", "金額");
            demand.toTransfer()
                    .forEach(line -> grid.row(nameOf(line), Wording.date(line.dueDate()), Wording.yen(line.amount())));
            grid.total("お振込額", "", Wording.yen(LetterLine.total(demand.toTransfer())));
            if (demand.toTransfer().stream().anyMatch(line -> !line.dueDate().isBefore(demand.sentOn()))) {
                column.gap(1).note("支払期日前の手数料も、あわせてのお支払いをお願いしております。");
            }
            parts.addHowToTransfer(column, demand.payerMark(), demand.slip());
        }
        if (!demand.toBeDebited().isEmpty()) {
            addDebits(column.heading("もう一度口座から引き落とす分（お振込は不要です）"), demand.toBeDebited());
            column.gap(1.5)
                    .item("・", "再振替日の前営業日までに、振替口座（" + demand.debitAccount() + "）へご入金ください。", LetterParts.PROSE)
                    .item("・", "二重のお支払いになりますので、この分はお振り込みにならないでください。", LetterParts.STRESSED)
                    .item("・", "同じ日に振替予定の料金がほかにある場合は、合わせて引き落とします。", LetterParts.PROSE);
        }
        if (!demand.atTheBank().isEmpty()) {
            addDebits(column.heading("金融機関へ再振替を依頼済みの分（お振込は不要です）", "上の金額には含みません"), demand.atTheBank());
        }
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (demand.repeats()) {
            remarks.add("お振込額には、先にお知らせした未払い分を含みます。以前のお知らせと重ねてお支払いにならないよう、ご注意ください。");
        }
        if (demand.credit().isPositive()) {
            remarks.add("お預り金 " + Wording.yen(demand.credit()) + "を差し引いた金額です。");
        }
        if (parts.retailer().payment().lateInterest() != null) {
            remarks.add("約款にもとづく延滞利息がかかる場合は、お支払いの後に別途ご請求いたします。");
        }
        remarks.add("本状と行き違いでお支払い済みの場合は、ご容赦ください。あらためてのお支払いは不要です。");
        remarks.add("本状に記載のないご請求は、それぞれの請求書のとおりにお支払いください。");
        remarks.add("お支払いが難しいご事情がある場合は、お早めにご相談ください。");
        return remarks;
    }

    private static void addDebits(TextColumn column, List<LetterLine> lines) {
        Grid grid = new Grid(column, LetterParts.PITCH, DATE_WIDTH, AMOUNT_WIDTH).header("内容", "再振替日", "金額");
        lines.forEach(line ->
                grid.row(nameOf(line), Wording.date(requireNonNull(line.debitDate())), Wording.yen(line.amount())));
    }

    private static String nameOf(LetterLine line) {
        return LetterParts.nameOf(line, "の未払い分");
    }
}
