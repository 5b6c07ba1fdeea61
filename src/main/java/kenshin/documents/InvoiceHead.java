package kenshin.documents;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Member;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Issuer;

/** The fixed upper part of an invoice: who it is to and from, what is to be paid, and what for. */
final class InvoiceHead {
    static final double BOTTOM = 128;

    /** The address keeps within the window of a 長形3号 envelope, and nothing else comes near it. */
    private static final double ADDRESS_LEFT = 25;

    private static final double ADDRESS_TOP = 17;
    private static final double ADDRESS_WIDTH = 76;
    private static final double ADDRESS_HEIGHT = 33;

    private static final double ISSUER_LEFT = 122;
    private static final double ISSUER_WIDTH = Sheets.RIGHT - ISSUER_LEFT;
    private static final double PANEL_TOP = 69;
    private static final double PANEL_HEIGHT = 27;
    private static final double MIDDLE = Sheets.LEFT + Sheets.WIDTH / 2;
    private static final double FACTS_TOP = 102;
    private static final double FACT_PITCH = 6.8;
    private static final double LABEL_WIDTH = 27;

    private final Page page;
    private final Letter letter;
    private final Invoice invoice;
    private final Bill bill;

    InvoiceHead(Page page, Letter letter) {
        this.page = page;
        this.letter = letter;
        this.invoice = letter.invoice();
        this.bill = letter.bill();
    }

    void draw() {
        shrunk(ADDRESS_WIDTH, ADDRESS_HEIGHT, this::address).paint(page, ADDRESS_LEFT, ADDRESS_TOP);
        title();
        shrunk(ISSUER_WIDTH, 22, this::issuer).paint(page, ISSUER_LEFT, 39.5);
        page.text(
                Sheets.LEFT,
                PANEL_TOP - 4.5,
                greeting(),
                letter.isCancelled() || letter.corrected() != null ? Style.STRONG : Style.BODY);
        page.fill(Sheets.LEFT, PANEL_TOP, Sheets.WIDTH / 2, PANEL_HEIGHT, Ink.TINT);
        page.frame(Sheets.LEFT, PANEL_TOP, Sheets.WIDTH, PANEL_HEIGHT, 0.35, Ink.ACCENT);
        amount();
        payment();
        facts();
        // Marks for folding in three.
        page.rule(6, 99, 3, Page.HAIRLINE, Ink.SOFT);
        page.rule(6, 198, 3, Page.HAIRLINE, Ink.SOFT);
    }

    /** Sets the text smaller and smaller until it fits, so that none of it is ever cut off. */
    private Story shrunk(double width, double height, BiConsumer<Story, Double> text) {
        for (double scale = 1; ; scale *= 0.95) {
            Story story = new Story(page.typeface(), width);
            text.accept(story, scale);
            if (story.height() <= height) {
                return story;
            }
        }
    }

    private void address(Story story, double scale) {
        Member member = invoice.member();
        Style plain = Style.BODY.sized(10 * scale);
        if (!member.postalCode().isEmpty()) {
            story.paragraph("〒" + member.postalCode().replaceFirst("^(\\d{3})(\\d{4})$", "$1-$2"), plain);
        }
        story.phrases(member.address(), plain).gap(2 * scale);
        String name = member.name() + "　様";
        Style large = Style.STRONG.sized(13 * scale);
        Style oneLine = page.fitted(name, large, ADDRESS_WIDTH);
        story.phrases(name, oneLine.points() >= plain.points() ? oneLine : large.sized(plain.points()));
    }

    private void title() {
        page.text(ISSUER_LEFT, 15, Wording.billingMonth(bill.month()), Style.STRONG.sized(11));
        page.text(ISSUER_LEFT, 22, "電気料金請求書", Style.TITLE.sized(18));
        page.textRight(Sheets.RIGHT, 15, "適格請求書", Style.LABEL);
        if (letter.isCancelled() || letter.corrected() != null) {
            page.fill(Sheets.RIGHT - 18, 18.8, 18, 6.4, Ink.TEXT);
            page.textCentred(
                    Sheets.RIGHT - 9,
                    22,
                    letter.isCancelled() ? "取消済み" : "訂正版",
                    Style.STRONG.sized(10).in(Ink.PAPER));
        }
        page.rule(ISSUER_LEFT, 27.3, ISSUER_WIDTH, 0.5, Ink.ACCENT);
        pair(ISSUER_LEFT, 31.3, 17, ISSUER_WIDTH, "請求書番号", invoice.number(), Style.BODY);
        pair(ISSUER_LEFT, 36, 17, ISSUER_WIDTH, "発行日", Wording.date(invoice.issuedOn()), Style.BODY);
    }

    private void issuer(Story story, double scale) {
        Issuer issuer = letter.issuer();
        story.paragraph(issuer.name(), Style.STRONG.sized(10 * scale));
        Stream.of(
                        "登録番号 " + issuer.registrationNumber(),
                        issuer.address(),
                        issuer.phone().isEmpty() ? "" : "電話 " + issuer.phone())
                .filter(line -> !line.isEmpty())
                .forEach(line -> story.paragraph(line, Style.BODY.sized(7.5 * scale)));
    }

    private String greeting() {
        if (letter.isCancelled()) {
            return "この請求書は、訂正のため取り消しました。";
        }
        return letter.corrected() != null
                ? "先にお届けした請求書を、次のとおり訂正いたします。ご迷惑をおかけし、申し訳ございません。"
                : "いつもご利用いただき、ありがとうございます。電気料金を次のとおりご請求いたします。";
    }

    private void amount() {
        double left = Sheets.LEFT + 5;
        double right = MIDDLE - 5;
        String total = Wording.number(bill.total().toDecimal());
        page.text(left, PANEL_TOP + 5, "ご請求金額（税込）", Style.HEADING);
        page.textRight(right - 5.5, PANEL_TOP + 12.3, total, page.fitted(total, Style.STRONG.sized(27), 45));
        page.textRight(right, PANEL_TOP + 14, "円", Style.STRONG.sized(13));
        page.rule(left, PANEL_TOP + 19, right - left, Page.HAIRLINE, Ink.BAR);
        String tax = bill.taxPercent() + "%対象 " + Wording.yen(bill.total()) + "　うち消費税等 " + Wording.yen(bill.tax());
        page.textRight(right, PANEL_TOP + 22.8, tax, page.fitted(tax, Style.BODY.sized(8.5), right - left));
    }

    private void payment() {
        String account = invoice.maskedAccount();
        Yen payable = letter.dues().payable();
        List<String> labels = account == null ? List.of("お支払期限", "お振込額", "お支払方法") : List.of("振替日", "振替額", "振替口座");
        List<String> values;
        if (letter.isCancelled()) {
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
                    page.fitted(remark, Style.NOTE, 58 - page.typeface().width(values.get(1), Style.STRONG.sized(12))));
        }
        for (int row = 0; row < labels.size(); row++) {
            pair(
                    MIDDLE + 6,
                    PANEL_TOP + 5.5 + 8 * row,
                    20,
                    80,
                    labels.get(row),
                    values.get(row),
                    row < 2 ? Style.STRONG.sized(12) : Style.BODY.sized(10));
        }
    }

    private void facts() {
        UsagePeriod period = bill.period();
        ContractSize size = bill.lastPiece().size();
        fact(0, 0, "ご使用量", Wording.kwh(bill.kwh()) + (bill.estimate() == null ? "" : "（協定値）"), Style.STRONG.sized(11));
        fact(0, 1, "ご使用期間", Wording.period(period) + "（" + period.days() + "日間）", Style.BODY);
        fact(0, 2, bill.bounds().endsSupply() ? "検針日（ご契約終了）" : "検針日", Wording.date(period.readingDate()), Style.BODY);
        fact(1, 0, "ご契約", bill.lastPiece().planName() + (size == null ? "" : "　" + size), Style.BODY);
        fact(1, 1, "契約番号", bill.contractId(), Style.BODY);
        fact(1, 2, "供給地点特定番号", Wording.supplyPoint(bill.supplyPoint()), Style.BODY);
    }

    private void fact(int column, int row, String label, String value, Style style) {
        double width = Sheets.WIDTH / 2 - 3;
        double left = column == 0 ? Sheets.LEFT : MIDDLE + 3;
        double top = FACTS_TOP + FACT_PITCH * row;
        pair(left + 1.5, top + FACT_PITCH / 2, LABEL_WIDTH, width - 2, label, value, style);
        page.rule(left, top + FACT_PITCH, width, Page.HAIRLINE, Ink.RULE);
    }

    private void pair(
            double left, double middle, double labelWidth, double width, String label, String value, Style style) {
        page.text(left, middle, label, page.fitted(label, Style.LABEL, labelWidth - 1));
        page.text(left + labelWidth, middle, value, page.fitted(value, style, width - labelWidth));
    }
}
