package kenshin.formats.barcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import kenshin.core.Yen;
import org.junit.jupiter.api.Test;

class StoreBarcodeTest {
    private static final String FIRST = "91 912345 012345678901234567890 1 010331 0 123000 3".replace(" ", "");
    private static final String SECOND = "91 929023 252070000010123499900 3 999999 1 106632 7".replace(" ", "");

    @Test
    void makesThePublishedNumbers() {
        // The first has no stamp at 123,000 yen, as for a payee that needs none; here all of it is called tax.
        assertThat(StoreBarcode.of(
                        "912345",
                        "012345678901234567890",
                        1,
                        LocalDate.of(2001, 3, 31),
                        Yen.of(123_000),
                        Yen.of(123_000)))
                .hasToString(FIRST);
        assertThat(StoreBarcode.of("929023", "252070000010123499900", 3, null, Yen.of(106_632), Yen.of(9_693)))
                .hasToString(SECOND);
    }

    @Test
    void readsItsFields() {
        StoreBarcode barcode = new StoreBarcode(SECOND);
        assertThat(barcode.payee()).isEqualTo("92902325207");
        assertThat(barcode.reference()).isEqualTo("0000010123499900");
        assertThat(barcode.amount()).isEqualTo(Yen.of(106_632));
        assertThat(barcode.legend()).containsExactly("(91) 929023-2520700000101234999003", "999999-1-106632-7");
    }

    @Test
    void needsAStampFromFiftyThousandYenWithoutTax() {
        assertThat(asking(54_998, 4_999).needsStamp()).isFalse();
        assertThat(asking(54_999, 4_999).needsStamp()).isTrue();
    }

    @Test
    void asksForOneYenToThreeHundredThousand() {
        assertThat(asking(300_000, 0).amount()).isEqualTo(Yen.of(300_000));
        assertThatIllegalArgumentException().isThrownBy(() -> asking(300_001, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> asking(0, 0));
    }

    @Test
    void noticesAnyOneWrongDigit() {
        for (int at = 0; at < FIRST.length(); at++) {
            for (char digit = '0'; digit <= '9'; digit++) {
                assertThat(StoreBarcode.isWellFormed(FIRST.substring(0, at) + digit + FIRST.substring(at + 1)))
                        .isEqualTo(digit == FIRST.charAt(at));
            }
        }
    }

    private static StoreBarcode asking(long yen, long tax) {
        return StoreBarcode.of("912345", "0".repeat(21), 0, null, Yen.of(yen), Yen.of(tax));
    }
}
