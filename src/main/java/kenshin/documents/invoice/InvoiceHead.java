package kenshin.documents.invoice;

import java.util.List;
import kenshin.billing.Invoice;
import kenshin.core.Yen;
import kenshin.documents.layout.Envelope;
import kenshin.documents.layout.Letterhead;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Bill;

/** The upper part of an invoice: who it is to and from, what is to be paid, and what for. */
final class InvoiceHead {

    private static final double PANEL_TOP = 69;
    private static final double PANEL_HEIGHT = 27;
    private static final double MIDDLE = Sheets.LEFT + Sheets.WIDTH / 2;
    private static final double ACCOUNT_HEIGHT = 8;
    private static final double GAP = 4;

    private final PdfPage page;
    private final Letterhead head;
    private final InvoiceContent content;
    private final Invoice invoice;
    private final Bill bill;

    InvoiceHead(PdfPage page, InvoiceContent content) {
        this.page = page;
        this.head = new Letterhead(page);
        this.content = content;
        this.invoice = content.invoice();
        this.bill = content.bill();
    }

    /** Returns where the rest of the page may start. */
    double draw() {
        head.draw(invoice.member(), Wording.billingMonth(bill.month()), "電気料金請求書", "適格請求書", content.issuer());
        head.identify("請求書番号", invoice.number(), invoice.issuedOn());
        stamp();
        page.text(
                Sheets.LEFT,
                PANEL_TOP - 4.5,
                greeting(),
                content.isCancelled() || !content.corrected().isEmpty() ? TextStyle.STRONG : TextStyle.BODY);
        page.fill(Sheets.LEFT, PANEL_TOP, Sheets.WIDTH / 2, PANEL_HEIGHT, Ink.TINT);
        double height = PANEL_HEIGHT + (content.asksForTransfer() ? ACCOUNT_HEIGHT : 0);
        page.frame(Sheets.LEFT, PANEL_TOP, Sheets.WIDTH, height, 0.35, Ink.ACCENT);
        amount();
        payment();
        if (content.asksForTransfer()) {
            transferAccount();
        }
        Envelope.foldMarks(page);
        return new SupplyFacts(page, content, PANEL_TOP + height + GAP).draw() + GAP + 1;
    }

    private void stamp() {
        if (content.isCancelled() || !content.corrected().isEmpty()) {
            head.stamp(content.isCancelled() ? "取消済み" : "訂正版");
        }
    }

    private String greeting() {
        if (content.isCancelled()) {
            return content.filed().cancelled() ? "この請求書は取り消しました。" : "この請求書は、訂正のため取り消しました。";
        }
        return !content.corrected().isEmpty()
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
        List<String> labels = account == null
                ? List.of("お支払期限", "お振込額", content.asksForTransfer() ? "ご依頼人名" : "お支払方法")
                : List.of("振替日", "振替額", "振替口座");
        List<String> values;
        if (content.isCancelled()) {
            values = List.of(Wording.NONE, Wording.NONE, Wording.NONE);
        } else {
            String remark = payable.equals(bill.total()) ? "" : "（内訳は「お支払い」に記載）";
            values = List.of(
                    payable.isZero() ? "今回のお支払いはありません" : Wording.dateAndWeekday(invoice.dueDate()),
                    Wording.yen(payable),
                    account == null
                            ? (content.asksForTransfer() ? payerName() : "お振込")
                            : (content.bankName() + " " + account).strip());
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
            head.pair(
                    MIDDLE + 6,
                    PANEL_TOP + 5.5 + 8 * row,
                    20,
                    80,
                    labels.get(row),
                    values.get(row),
                    row < 2 ? TextStyle.STRONG.sized(12) : TextStyle.BODY.sized(10));
        }
    }

    /** Across the whole box, since it is long and must be read without a slip. */
    private void transferAccount() {
        double top = PANEL_TOP + PANEL_HEIGHT;
        String account = content.issuer().transferTo();
        page.rule(Sheets.LEFT, top, Sheets.WIDTH, PdfPage.HAIRLINE, Ink.ACCENT);
        head.pair(
                Sheets.LEFT + 5,
                top + ACCOUNT_HEIGHT / 2,
                23.5,
                Sheets.WIDTH - 8,
                "お振込先",
                account.isEmpty() ? content.issuer().name() + "までお問い合わせください。" : account,
                TextStyle.STRONG.sized(10.5));
    }

    private String payerName() {
        Background.PayerName name = content.background().payerName();
        return name.mark() + " " + (name.kana().isEmpty() ? "（お名前のカナ）" : name.kana());
    }
}
