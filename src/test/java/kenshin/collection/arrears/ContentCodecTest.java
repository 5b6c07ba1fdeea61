package kenshin.collection.arrears;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import kenshin.collection.konbini.Slip;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.ledger.EntryKind;
import org.junit.jupiter.api.Test;

/** The stored form is written out, so that a renamed component fails here and not in a user's reprint. */
class ContentCodecTest {
    private static final LocalDate DAY = LocalDate.of(2024, 8, 5);
    private static final LetterLine LINE = new LetterLine(
            "202406-C1-1",
            EntryKind.INVOICE,
            YearMonth.of(2024, 6),
            DAY,
            "",
            Yen.of(7_500),
            Yen.of(681),
            true,
            DAY,
            DAY);
    private static final String LINES = """
            [{"itemId": "202406-C1-1", "kind": "INVOICE", "month": "2024-06", "dated": "2024-08-05", "description": "",
              "amount": {"sen": 750000}, "tax": {"sen": 68100}, "partial": true, "dueDate": "2024-08-05", "debitDate": "2024-08-05"}]""";

    @Test
    void aStoredNoticeIsRead() {
        String barcode = "91912345012345678901234567890101033101230003";
        String stored = """
                {"sentOn": "2024-08-05", "toTransfer": %1$s, "payBy": "2024-08-05", "toBeDebited": %1$s, "atTheBank": %1$s,
                 "debitAccount": "0009-001-****001", "payerMark": "C1", "credit": {"sen": 100}, "repeats": true, "underNotice": true,
                 "supplyPoint": {"digits": "0300000000000000000001"}, "supplyAddress": "見本市", "terminatesOn": "2024-08-05",
                 "slip": {"barcode": {"digits": "%2$s"}, "tax": {"sen": 0}, "lastDay": "2024-08-05"}}""".formatted(LINES, barcode);

        assertThat(ContentCodec.read(LetterKind.NOTICE, stored))
                .isEqualTo(new Demand(
                        DAY,
                        List.of(LINE),
                        DAY,
                        List.of(LINE),
                        List.of(LINE),
                        "0009-001-****001",
                        "C1",
                        Yen.of(1),
                        true,
                        true,
                        new SupplyPoint("0300000000000000000001"),
                        "見本市",
                        DAY,
                        new Slip(new StoreBarcode(barcode), Yen.ZERO, DAY)));
    }

    @Test
    void aStoredReceiptAndInvoiceAreRead() {
        String receipt = """
                {"entryId": "PAY-P1", "kind": "TRANSFER_RECEIVED", "receivedOn": "2024-08-05", "amount": {"sen": 750000},
                 "paidFor": %s, "stamped": true, "firstNo": 3}""".formatted(LINES);
        String invoice = """
                {"entryId": "CHG-K1", "dated": "2024-08-05", "description": "工事", "amount": {"sen": 110000}, "taxPercent": 10,
                 "tax": {"sen": 10000}, "unpaid": %s, "payerMark": "C1"}""".formatted(LINES);

        assertThat(ContentCodec.read(LetterKind.RECEIPT, receipt))
                .isEqualTo(new Receipt(
                        "PAY-P1", EntryKind.TRANSFER_RECEIVED, DAY, Yen.of(7_500), List.of(LINE), true, 3L));
        assertThat(ContentCodec.read(LetterKind.INVOICE, invoice))
                .isEqualTo(new ChargeInvoice("CHG-K1", DAY, "工事", Yen.of(1_100), 10, Yen.of(100), List.of(LINE), "C1"));
    }
}
