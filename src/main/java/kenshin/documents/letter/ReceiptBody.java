package kenshin.documents.letter;

import java.util.ArrayList;
import java.util.List;
import kenshin.collection.arrears.LetterLine;
import kenshin.collection.arrears.Receipt;
import kenshin.core.Yen;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.Strip;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;

/** A receipt. It states no tax, since the invoices that it pays have done so. */
record ReceiptBody(Receipt receipt, LetterParts parts) implements Body {
    private static final double STAMP_WIDTH = 24;
    private static final double STAMP_HEIGHT = 28;

    @Override
    public String title() {
        return "領収書";
    }

    @Override
    public String stamp() {
        return receipt.firstNo() == null ? "" : "再発行";
    }

    @Override
    public void addTo(TextColumn column) {
        column.paragraph("次の金額を、電気料金等として確かに領収いたしました。", LetterParts.PROSE)
                .gap(2.5)
                .add(Masthead.panel(
                        LetterParts.figure("領収金額", receipt.amount()),
                        LetterParts.figure("領収日（" + method() + "）", receipt.receivedOn())));
        if (receipt.stamped()) {
            column.add(new Strip(STAMP_HEIGHT + 2, (page, left, top) -> {
                page.frame(Sheets.RIGHT - STAMP_WIDTH, top + 2, STAMP_WIDTH, STAMP_HEIGHT, PdfPage.HAIRLINE, Ink.SOFT);
                page.textCentred(Sheets.RIGHT - STAMP_WIDTH / 2, top + 2 + STAMP_HEIGHT / 2, "収入印紙", TextStyle.LABEL);
            }));
        }
        Grid grid = new Grid(column.heading("内訳"), LetterParts.PITCH, 30).header("内容", "金額");
        receipt.paidFor().forEach(line -> grid.row(LetterParts.nameOf(line, "の一部"), Wording.yen(line.amount())));
        Yen rest = receipt.amount().minus(LetterLine.total(receipt.paidFor()));
        if (rest.isPositive()) {
            grid.row("お預り金（今後のお支払いに充当するか、ご返金いたします）", Wording.yen(rest));
        }
        grid.total("合計", Wording.yen(receipt.amount()));
        List<String> remarks = new ArrayList<>();
        if (receipt.firstNo() != null) {
            remarks.add("領収書 No." + receipt.firstNo() + " の再発行です。新たなご入金を示すものではありません。");
        }
        remarks.add("消費税率と消費税額は、それぞれの請求書をご覧ください。");
        parts.addRemarks(column, remarks);
    }

    private String method() {
        return switch (receipt.kind()) {
            case DEBIT_COLLECTED -> "口座振替";
            default -> "お振込等";
        };
    }
}
