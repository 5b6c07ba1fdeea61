package kenshin.documents.letter;

import java.time.LocalDate;
import kenshin.collection.arrears.ChargeInvoice;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterHistory;
import kenshin.collection.arrears.LetterKind;
import kenshin.collection.arrears.Receipt;
import kenshin.documents.layout.Envelope;
import kenshin.documents.layout.Letterhead;
import kenshin.documents.layout.Printout;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.TextColumn;
import kenshin.formats.pdf.TextStyle;
import kenshin.tariff.Issuer;
import kenshin.tariff.Retailer;

/** A letter for a window envelope. One that no longer holds says so before anything else. */
final class LetterLayout {
    private static final double TOP = 64;

    private LetterLayout() {}

    static Printout of(LetterHistory.Filed filed, Retailer retailer) {
        Issuer issuer = retailer.issuer();
        Letter letter = filed.letter();
        Body body = bodyOf(letter, retailer);
        boolean cancelled = filed.state() == LetterHistory.State.WITHDRAWN || filed.state() == LetterHistory.State.VOID;
        String stamp = cancelled ? "無効" : body.stamp();
        LocalDate dated = letter.content() instanceof Demand demand ? demand.sentOn() : letter.issuedOn();
        return new Printout(body.title() + " No." + letter.number(), issuer.name(), sheets -> {
            Letterhead head = new Letterhead(sheets.first());
            head.draw(
                    letter.draft().member(),
                    "契約番号 " + letter.party().contractId(),
                    body.title(),
                    body.legalName(),
                    issuer);
            head.identify("書類番号", "No." + letter.number(), dated);

            if (!stamp.isEmpty()) {
                head.stamp(stamp);
            }
            Envelope.foldMarks(sheets.first());
            TextColumn column = sheets.column(Sheets.WIDTH);
            if (cancelled) {
                column.paragraph(whyVoid(filed), TextStyle.STRONG.sized(12)).gap(3);
            }
            body.addTo(column);
            sheets.flow(column, Sheets.LEFT, TOP);
        });
    }

    private static Body bodyOf(Letter letter, Retailer retailer) {
        LetterParts parts = new LetterParts(retailer);
        if (letter.content() instanceof Demand recorded) {
            // A store would take a withdrawn letter's barcode like any other.
            Demand demand = letter.withdrawnOn() == null ? recorded : recorded.with(null);
            return demand.terminatesOn() == null
                    ? new ReminderBody(demand, parts)
                    : new NoticeBody(demand, demand.terminatesOn(), parts);
        }
        return letter.content() instanceof Receipt receipt
                ? new ReceiptBody(receipt, parts)
                : new ChargeBody((ChargeInvoice) letter.content(), parts);
    }

    private static String whyVoid(LetterHistory.Filed filed) {
        if (filed.state() == LetterHistory.State.WITHDRAWN) {
            return "この書類は取り下げたため、無効です。";
        }
        return filed.letter().kind() == LetterKind.RECEIPT ? "ご入金が取り消されたため、この領収書は無効です。" : "このご請求は取り消しました。お支払いは不要です。";
    }
}
