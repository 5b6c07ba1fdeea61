package kenshin.formats.zengin;

import static kenshin.formats.zengin.ZenginSamples.END_LINE;
import static kenshin.formats.zengin.ZenginSamples.HEADER;
import static kenshin.formats.zengin.ZenginSamples.HEADER_LINE;
import static kenshin.formats.zengin.ZenginSamples.PAID;
import static kenshin.formats.zengin.ZenginSamples.PAID_LINE;
import static kenshin.formats.zengin.ZenginSamples.RESULT_LINES;
import static kenshin.formats.zengin.ZenginSamples.SJIS;
import static kenshin.formats.zengin.ZenginSamples.UNPAID;
import static kenshin.formats.zengin.ZenginSamples.bytes;
import static kenshin.formats.zengin.ZenginSamples.line;
import static kenshin.formats.zengin.ZenginSamples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.BankAccount;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZenginWriterTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void everyFieldOfAResultStandsAtItsPosition() {
        ZenginWriter writer = ZenginWriter.result(out, HEADER, true);
        writer.write(PAID);
        writer.write(UNPAID);

        assertThat(writer.finish().isRequest()).isFalse();
        assertThat(out.toByteArray()).isEqualTo(bytes(RESULT_LINES, "\r\n"));
    }

    @Test
    void aRequestsTrailerIsTheSumOfItsRecordsAndThenZeros() {
        ZenginWriter writer = ZenginWriter.request(out, HEADER, false);
        writer.write(PAID);
        writer.write(PAID);

        assertThat(writer.finish().isRequest()).isTrue();
        String trailer = line(1, "8", 2, "000002", 8, "000000014450", 20, "0".repeat(36));
        assertThat(out.toByteArray())
                .isEqualTo(bytes(List.of(HEADER_LINE, PAID_LINE, PAID_LINE, trailer, END_LINE), ""));
        assertThatIllegalStateException().isThrownBy(() -> writer.write(PAID));
        assertThatIllegalStateException().isThrownBy(writer::finish);
    }

    @ParameterizedTest
    @CsvSource({"29, ガ, ' '", "29, ぱ, ' '", "28, ガ, ｶﾞ", "28, ガギ, ｶﾞ", "29, カキ, ｶ"})
    void cuttingNeverPartsAVoicingMarkFromItsKana(int before, String tail, String expectedTail) {
        ZenginWriter writer = ZenginWriter.request(out, HEADER, false);
        writer.write(debit("1357924", 1, "ア".repeat(before) + tail, 1));
        writer.finish();

        assertThat(out.toString(SJIS).substring(120 + 50, 120 + 90))
                .isEqualTo("ｱ".repeat(before) + expectedTail + "0000000001");
    }

    @ParameterizedTest
    @CsvSource({
        "1357924, 1, ア, 10000000000, amount",
        "1357924, 1, ア, -1, amount",
        "1357924, 1, 見本, 1, holder",
        "1357924, 1, '', 1, holder",
        "1357924, 4, ア, 1, account type",
        "135792X, 1, ア, 1, account number"
    })
    void whatDoesNotFitIsAnErrorAndWritesNothing(String number, int type, String holder, long yen, String field) {
        ZenginWriter writer = ZenginWriter.request(out, HEADER, false);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> writer.write(debit(number, type, holder, yen)))
                .withMessageContaining(field)
                .withMessageNotContaining(number);
        assertThat(writer.finish().count()).isZero();
        assertThat(out.size()).isEqualTo(3 * 120);
    }

    @Test
    void aRequestCannotCarryAFailure() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ZenginWriter.request(out, HEADER, true).write(UNPAID));
    }

    @ParameterizedTest
    @CsvSource({"999999, 1", "100, 9999999999"})
    void theDebitThatTheTrailerCouldNotHoldIsRefused(int fitting, long yen) {
        ZenginWriter writer = ZenginWriter.request(OutputStream.nullOutputStream(), HEADER, true);
        Debit debit = debit("1357924", 1, "ア", yen);
        for (int count = 0; count < fitting; count++) {
            writer.write(debit);
        }

        assertThatIllegalArgumentException().isThrownBy(() -> writer.write(debit));
        assertThat(writer.finish()).isEqualTo(new Trailer(fitting, fitting * yen, 0, 0, 0, 0));
    }

    @Test
    void aTotalOfTwelveNinesStillFits() {
        ZenginWriter writer = ZenginWriter.request(OutputStream.nullOutputStream(), HEADER, true);
        for (int count = 0; count < 100; count++) {
            writer.write(debit("1357924", 1, "ア", 9_999_999_999L));
        }
        writer.write(debit("1357924", 1, "ア", 99));

        assertThat(writer.finish().yen()).isEqualTo(999_999_999_999L);
    }

    @Test
    void aShortCodeIsPaddedWithZerosOnTheLeft() {
        ZenginWriter.request(out, new Header("123", "ア", HEADER.debitDay(), HEADER.account()), false)
                .finish();

        assertThat(out.toString(SJIS)).startsWith("19100000000123ｱ");
    }

    @Property(seed = "91")
    void whatIsWrittenReadsBackTheSame(@ForAll("debits") List<Debit> debits, @ForAll boolean lineEnds) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ZenginWriter writer = ZenginWriter.result(file, HEADER, lineEnds);
        debits.forEach(writer::write);
        List<ZenginRecord> expected = new ArrayList<>(debits);
        expected.add(0, HEADER);
        expected.add(writer.finish());

        assertThat(read(file.toByteArray())).isEqualTo(expected);
    }

    @Provide
    Arbitrary<List<Debit>> debits() {
        Arbitrary<BankAccount> accounts = Combinators.combine(
                        Arbitraries.strings().numeric().ofLength(14),
                        Arbitraries.of(1, 2, 3, 9),
                        Arbitraries.strings()
                                .withCharRange('ｱ', 'ﾟ')
                                .ofMinLength(1)
                                .ofMaxLength(30))
                .as((digits, type, holder) -> new BankAccount(
                        digits.substring(0, 4), digits.substring(4, 7), type, digits.substring(7), holder));
        return Combinators.combine(
                        accounts,
                        Arbitraries.longs().between(0, 9_999_999_999L),
                        Arbitraries.of(NewCode.class),
                        Arbitraries.longs().greaterOrEqual(0),
                        Arbitraries.of(ResultCode.class))
                .as(Debit::new)
                .list()
                .ofMaxSize(8);
    }

    private static Debit debit(String number, int type, String holder, long yen) {
        BankAccount account = new BankAccount("0009", "002", type, number, holder);
        return new Debit(account, yen, NewCode.UNCHANGED, 1, ResultCode.COLLECTED);
    }
}
