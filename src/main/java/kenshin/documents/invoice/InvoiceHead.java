package kenshin.documents.invoice;

import java.util.List;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.documents.layout.Envelope;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Bill;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Issuer;

/** The fixed upper part of an invoice: who it is to and from, what is to be paid, and what for. */
final class InvoiceHead {
    static final double BOTTOM = 128;

    private static final double ISSUER_LEFT = 122;
    private static final double ISSUER_WIDTH = Sheets.RIGHT - ISSUER_LEFT;
    private static final double PANEL_TOP = 69;
    private static final double PANEL_HEIGHT = 27;
    private static final double MIDDLE = Sheets.LEFT + Sheets.WIDTH / 2;
    private static final double FACTS_TOP = 102;
    private static final double FACT_PITCH = 6.8;
    private static final double LABEL_WIDTH = 27;

    private final PdfPage page;
    private final InvoiceContent content;
    private final Invoice invoice;
    private final Bill bill;

    InvoiceHead(PdfPage page, InvoiceContent content) {
        this.page = page;
        this.content = content;
        this.invoice = content.invoice();
        this.bill = content.bill();
    }

    void draw() {
        Envelope.address(page, invoice.member());
        title();
        TextColumn.shrunk(page.typeface(), ISSUER_WIDTH, 22, this::issuer).paint(page, ISSUER_LEFT, 39.5);
        page.text(
                Sheets.LEFT,
                PANEL_TOP - 4.5,
                greeting(),
                content.isCancelled() || content.corrected() != null ? TextStyle.STRONG : TextStyle.BODY);
        page.fill(Sheets.LEFT, PANEL_TOP, Sheets.WIDTH / 2, PANEL_HEIGHT, Ink.TINT);
        page.frame(Sheets.LEFT, PANEL_TOP, Sheets.WIDTH, PANEL_HEIGHT, 0.35, Ink.ACCENT);
        amount();
        payment();
        facts();
        Envelope.foldMarks(page);
    }

    private void title() {
        page.text(ISSUER_LEFT, 15, Wording.billingMonth(bill.month()), TextStyle.STRONG.sized(11));
        page.text(ISSUER_LEFT, 22, "電気料金請求書", TextStyle.TITLE.sized(18));
        page.textRight(Sheets.RIGHT, 15, "適格請求書", TextStyle.LABEL);
        if (content.isCancelled() || content.corrected() != null) {
            page.fill(Sheets.RIGHT - 18, 18.8, 18, 6.4, Ink.TEXT);
            page.textCentred(
                    Sheets.RIGHT - 9,
                    22,
                    content.isCancelled() ? "取消済み" : "訂正版",
                    TextStyle.STRONG.sized(10).in(Ink.PAPER));
        }
        page.rule(ISSUER_LEFT, 27.3, ISSUER_WIDTH, 0.5, Ink.ACCENT);
        pair(ISSUER_LEFT, 31.3, 17, ISSUER_WIDTH, "請求書番号", invoice.number(), TextStyle.BODY);
        pair(ISSUER_LEFT, 36, 17, ISSUER_WIDTH, "発行日", Wording.date(invoice.issuedOn()), TextStyle.BODY);
    }

    private void issuer(TextColumn column, double scale) {
        Issuer issuer = content.issuer();
        column.paragraph(issuer.name(), TextStyle.STRONG.sized(10 * scale));
        Stream.of(
                        "登録番号 " + issuer.registrationNumber(),
                        issuer.address(),
                        issuer.phone().isEmpty() ? "" : "電話 " + issuer.phone())
                .filter(line -> !line.isEmpty())
                .forEach(line -> column.paragraph(line, TextStyle.BODY.sized(7.5 * scale)));
    }

    private String greeting() {
        if (content.isCancelled()) {
            return "この請求書は、訂正のため取り消しました。";
        }
        return content.corrected() != null
                ? "先にお届けした請求書を、次のとおり訂正いたします。ご迷惑をおかけし、申し訳ございません。"
                : "いつもご利用いただき、ありがとうございます。電気料金を次のとおりご請求いたします。";
    }

    private void amount() {
        double left = Sheets.LEFT + 5;
        double right = MIDDLE - 5;
        String total = Wording.number(bill.total().toDecimal());
        page.text(left, PANEL_TOP + 5, "ご請求金額（税込）", TextStyle.HEADING);
        page.textRight(right - 5.5, PANEL_TOP + 12.3, total, page.fitted(total, TextStyle.STRONG.sized(27), 45));
        page.textRight(right, PANEL_TOP + 14, "円", TextStyle.STRONG.sized(13));
        page.rule(left, PANEL_TOP + 19, right - left, PdfPage.HAIRLINE, Ink.BAR);
        String tax = bill.taxPercent() + "%対象 " + Wording.yen(bill.total()) + "　うち消費税等 " + Wording.yen(bill.tax());
        page.textRight(right, PANEL_TOP + 22.8, tax, page.fitted(tax, TextStyle.BODY.sized(8.5), right - left));
    }

    private void payment() {
        String account = invoice.maskedAccount();
        Yen payable = content.due().payable();
        List<String> labels = account == null ? List.of("お支払期限", "お振込額", "お支払方法") : List.of("振替日", "振替額", "振替口座");
        List<String> values;
        if (content.isCancelled()) {
            values = List.of(Wording.NONE, Wording.NONE, Wording.NONE);
        } else {
            String remark = payable.equals(bill.total()) ? "" : "（内訳は「お支払い」に記載）";
            values = List.of(
                    payable.isZero() ? "今回のお支払いはありません" : Wording.dateAndWeekday(invoice.dueDate()),
                    Wording.yen(payable),
                    account == null ? "お振込" : account);
            page.textRight(
                    Sheets.RIGHT - 2,
                    PANEL_TOP + 13.7,
                    remark,
                    page.fitted(
                            remark,
                            TextStyle.NOTE,
                            58 - page.typeface().width(values.get(1), TextStyle.STRONG.sized(12))));
        }
        for (int row = 0; row < labels.size(); row++) {
            pair(
                    MIDDLE + 6,
                    PANEL_TOP + 5.5 + 8 * row,
                    20,
                    80,
                    labels.get(row),
                    values.get(row),
                    row < 2 ? TextStyle.STRONG.sized(12) : TextStyle.BODY.sized(10));
        }
    }

    private void facts() {
        UsagePeriod period = bill.period();
        ContractSize size = bill.lastPiece().size();
        fact(
                0,
                0,
                "ご使用量",
                Wording.kwh(bill.kwh()) + (bill.estimate() == null ? "" : "（協定値）"),
                TextStyle.STRONG.sized(11));
        fact(0, 1, "ご使用期間", Wording.period(period) + "（" + period.days() + "日間）", TextStyle.BODY);
        fact(
                0,
                2,
                bill.bounds().endsSupply() ? "検針日（ご契約終了）" : "検針日",
                Wording.date(period.readingDate())
                        + (content.nextReading() == null ? "" : "（次回は" + Wording.day(content.nextReading()) + "の予定）"),
                TextStyle.BODY);
        fact(1, 0, "ご契約", bill.lastPiece().planName() + (size == null ? "" : "　" + size), TextStyle.BODY);
        fact(1, 1, "契約番号", bill.contractId(), TextStyle.BODY);
        fact(1, 2, "供給地点特定番号", Wording.supplyPoint(bill.supplyPoint()), TextStyle.BODY);
    }

    private void fact(int side, int row, String label, String value, TextStyle style) {
        double width = Sheets.WIDTH / 2 - 3;
        double left = side == 0 ? Sheets.LEFT : MIDDLE + 3;
        double top = FACTS_TOP + FACT_PITCH * row;
        pair(left + 1.5, top + FACT_PITCH / 2, LABEL_WIDTH, width - 2, label, value, style);
        page.rule(left, top + FACT_PITCH, width, PdfPage.HAIRLINE, Ink.RULE);
    }

    private void pair(
            double left, double middle, double labelWidth, double width, String label, String value, TextStyle style) {
        page.text(left, middle, label, page.fitted(label, TextStyle.LABEL, labelWidth - 1));
        page.text(left + labelWidth, middle, value, page.fitted(value, style, width - labelWidth));
    }
}
