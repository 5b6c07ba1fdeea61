package kenshin.documents.invoice;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.MeterIndexes;
import kenshin.core.UsagePeriod;
import kenshin.documents.layout.Letterhead;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.LineBreaks;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Bill;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Decimals;

/** The rows under an invoice's box: what was used, when, on which contract and where. */
final class SupplyFacts {
    private static final double PITCH = 5.8;
    private static final double LABEL_WIDTH = 27;
    private static final double INSET = 1.5;
    private static final double HALF = Sheets.WIDTH / 2 - 3;

    private final PdfPage page;
    private final InvoiceContent content;
    private final Bill bill;
    private double top;

    SupplyFacts(PdfPage page, InvoiceContent content, double top) {
        this.page = page;
        this.content = content;
        this.bill = content.bill();
        this.top = top;
    }

    /** Returns where they end. */
    double draw() {
        UsagePeriod period = bill.period();
        ContractSize size = bill.lastPiece().size();
        row(
                "ご使用量",
                Wording.kwh(bill.kwh()) + (bill.estimate() == null ? "" : "（協定値）"),
                TextStyle.STRONG.sized(11),
                "ご契約",
                bill.lastPiece().planName() + (size == null ? "" : "　" + size));
        row("ご使用期間", Wording.period(period) + "（" + period.days() + "日間）", TextStyle.BODY, "契約番号", bill.contractId());
        row(
                bill.bounds().endsSupply() ? "検針日（ご契約終了）" : "検針日",
                Wording.date(period.readingDate())
                        + (content.nextReading() == null ? "" : "（次回は" + Wording.day(content.nextReading()) + "の予定）"),
                TextStyle.BODY,
                "供給地点特定番号",
                Wording.supplyPoint(bill.supplyPoint()));
        List<MeterIndexes> meters = content.background().indexes();
        if (!meters.isEmpty()) {
            wideRow("メーター指示数", meters.stream().map(SupplyFacts::indexes).collect(Collectors.joining("　／　")));
        }
        if (!content.supplyAddress().isEmpty()) {
            wideRow("ご使用場所", content.supplyAddress());
        }
        return top;
    }

    /** Both indexes get as many decimals as either has, since a spreadsheet drops a last zero. */
    private static String indexes(MeterIndexes meter) {
        BigDecimal turned = meter.current().subtract(meter.previous());
        int decimals = Math.max(0, turned.scale());
        return "今回 " + Wording.number(meter.current().setScale(decimals)) + " － 前回 "
                + Wording.number(meter.previous().setScale(decimals))
                + " ＝ " + Wording.number(turned)
                + (meter.multiplier().compareTo(BigDecimal.ONE) == 0
                        ? ""
                        : "（乗率 " + Wording.number(Decimals.plain(meter.multiplier())) + "倍）");
    }

    private void row(String label, String value, TextStyle style, String rightLabel, String rightValue) {
        half(Sheets.LEFT, label, value, style);
        half(Sheets.RIGHT - HALF, rightLabel, rightValue, TextStyle.BODY);
        top += PITCH;
    }

    private void half(double left, String label, String value, TextStyle style) {
        new Letterhead(page).pair(left + INSET, top + PITCH / 2, LABEL_WIDTH, HALF - 2, label, value, style);
        page.rule(left, top + PITCH, HALF, PdfPage.HAIRLINE, Ink.RULE);
    }

    private void wideRow(String label, String value) {
        page.text(Sheets.LEFT + INSET, top + PITCH / 2, label, TextStyle.LABEL);
        double width = Sheets.WIDTH - LABEL_WIDTH - 2 * INSET;
        TextStyle style =
                page.typeface().width(value, TextStyle.BODY) > width ? TextStyle.BODY.sized(7.5) : TextStyle.BODY;
        double middle = top + PITCH / 2;
        for (String line : LineBreaks.of(page.typeface(), value, style, width)) {
            page.text(Sheets.LEFT + INSET + LABEL_WIDTH, middle, line, style);
            top = middle + PITCH / 2;
            middle += style.em() * 1.3;
        }
        page.rule(Sheets.LEFT, top, Sheets.WIDTH, PdfPage.HAIRLINE, Ink.RULE);
    }
}
