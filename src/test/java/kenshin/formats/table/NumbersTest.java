package kenshin.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static Optional<BigDecimal> parse(String text, Quantity quantity) {
        return Numbers.parse(CellText.narrow(text), quantity, false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1200|1200",
                "1200.00|1200",
                "１，２００|1200",
                "1,234,567.5|1234567.5",
                "▲1,200|-1200",
                "△5|-5",
                "−5|-5",
                "－5|-5",
                "(1,200)|-1200",
                "￥1,200|1200",
                "\\1,200|1200",
                "-¥5|-5",
                "¥-5|-5",
                "1,200円|1200",
                "+.5|0.5",
                "007|7"
            })
    void everyWayToWriteAnAmount(String text, BigDecimal number) {
        assertThat(parse(text, Quantity.YEN)).contains(number);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12,34", "0,123", "1.234,5", "1.2.3", "1E3", "--5", "▲-5", "1500-", "1¥2", "5千円", "5kWh", "$5", ".",
                "NaN"
            })
    void aDoubtfulAmountIsNotGuessed(String text) {
        assertThat(parse(text, Quantity.YEN)).isEmpty();
    }

    @Property(seed = "2", tries = 5000)
    void anyTextGivesItsOwnDigitsOrNothing(@ForAll("nearNumbers") String text, @ForAll Quantity quantity) {
        parse(text, quantity)
                .ifPresent(number ->
                        assertThat(significant(number.toPlainString())).isEqualTo(significant(CellText.narrow(text))));
    }

    @Property(seed = "3")
    void plainAndGroupedFormsReadAlike(@ForAll int thousandths) {
        BigDecimal number = BigDecimal.valueOf(thousandths, 3);
        Optional<BigDecimal> plain = parse(number.toPlainString(), Quantity.KWH);
        assertThat(plain.orElseThrow()).isEqualByComparingTo(number);
        assertThat(parse(String.format(Locale.ROOT, "%,.3f kWh", number), Quantity.KWH))
                .isEqualTo(plain);
    }

    @Provide
    Arbitrary<String> nearNumbers() {
        return Arbitraries.oneOf(
                Arbitraries.strings(),
                Arbitraries.strings().withChars("00112９.,-▲()¥円 e").ofMaxLength(7));
    }

    private static String significant(String text) {
        return text.replaceAll("\\D", "").replaceAll("^0+|0+$", "");
    }
}
