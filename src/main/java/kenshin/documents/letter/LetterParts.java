package kenshin.documents.letter;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import kenshin.collection.arrears.LetterLine;
import kenshin.collection.konbini.Slip;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.SlipPanel;
import kenshin.documents.layout.Strip;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.ledger.EntryKind;
import kenshin.tariff.Issuer;
import kenshin.tariff.Retailer;
import org.jspecify.annotations.Nullable;

/** The sentences and tables that letters share. Their type is larger than an invoice's, as they are to be read through. */
record LetterParts(Retailer retailer) {
    static final TextStyle PROSE = TextStyle.BODY.sized(10);
    static final TextStyle STRESSED = TextStyle.STRONG.sized(10);
    static final String GREETING = "いつも電気をご利用いただき、ありがとうございます。";
    static final double PITCH = 6;
    private static final double SLIP_WIDTH = 66;

    static KeyFigure figure(String label, Yen amount) {
        return new KeyFigure(label, Wording.number(amount.toDecimal()), "円");
    }

    static KeyFigure figure(String label, LocalDate day) {
        return new KeyFigure(label, Wording.dateAndWeekday(day), "");
    }

    /** The suffix marks a line that is less than its whole bill. */
    static String nameOf(LetterLine line, String suffix) {
        YearMonth month = line.month();
        String name = month != null && (line.kind() == EntryKind.INVOICE || line.kind() == EntryKind.OPENING)
                ? Wording.billingMonth(month) + " 電気料金"
                : whatOf(line) + "（" + Wording.date(line.dated()) + "）";
        return line.partial() ? name + suffix : name;
    }

    /** Where and how to transfer, so that the money finds its contract. */
    void addHowToTransfer(TextColumn column, String payerMark, @Nullable Slip slip) {
        Issuer issuer = retailer.issuer();
        TextColumn words = column.beside(slip == null ? column.width() : column.width() - SLIP_WIDTH - 6)
                .heading("お振込の方法")
                .phrases(
                        issuer.transferTo().isEmpty()
                                ? "お振込先は、" + issuer.name() + "までお問い合わせください。"
                                : "お振込先：" + issuer.transferTo(),
                        STRESSED)
                .item("・", "ご依頼人名（お名前）の前に「" + payerMark + "」とご入力ください。", PROSE)
                .item("・", "恐れ入りますが、振込手数料はご負担ください。", PROSE);
        TextColumn store = column.beside(SLIP_WIDTH);
        if (slip != null) {
            words.item("・", "コンビニでは、本状のバーコードをお使いください。この分の以前のバーコードと重ねて使うと、二重のお支払いになります。", PROSE);
            SlipPanel.addTo(store, slip);
        }
        column.gap(4).add(new Strip(Math.max(words.height(), store.height()), (page, left, top) -> {
            words.paint(page, left, top);
            store.paint(page, Sheets.RIGHT - SLIP_WIDTH, top);
        }));
    }

    /** The last section, which ends with whom to ask. */
    void addRemarks(TextColumn column, List<String> remarks) {
        Issuer issuer = retailer.issuer();
        column.heading("ご案内");
        remarks.forEach(remark -> column.item("・", remark, TextStyle.BODY));
        column.item(
                "・",
                "お問い合わせ先：" + issuer.name() + (issuer.phone().isEmpty() ? "" : "　電話 " + issuer.phone()),
                TextStyle.STRONG);
    }

    /** The ledger's own words for a refund or a reversal would puzzle a member who is asked to pay one. */
    private static String whatOf(LetterLine line) {
        return switch (line.kind()) {
            case ONE_OFF_CHARGE -> line.description();
            case REFUND -> "ご返金分の精算";
            case REVERSAL, CREDIT_NOTE -> "お取り消し分の精算";
            case RECOVERY -> "過去の未払い分";
            default -> line.kind().label().in(Language.JA);
        };
    }
}
