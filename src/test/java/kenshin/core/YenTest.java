package kenshin.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YenTest {
    @ParameterizedTest
    @CsvSource({"17.889, 17.88", "-510.0275, -510.02", "891.000, 891", "-0.009, 0"})
    void cutsTowardZero(BigDecimal exact, String cut) {
        assertThat(Yen.cut(exact)).hasToString(cut);
    }

    @ParameterizedTest
    @CsvSource({"9778.40, CUT, 9778", "9778.40, HALF_UP, 9778", "9778.40, UP, 9779", "-0.50, HALF_UP, -1"})
    void roundsToWholeYen(String amount, Rounding rounding, long whole) {
        assertThat(Yen.parse(amount).toWholeYen(rounding).wholeYen()).isEqualTo(whole);
    }

    @Test
    void groupsThousandsAndShowsSenOnlyWhenThereAreAny() {
        assertThat(Yen.parse("-1234567.5").grouped()).isEqualTo("-1,234,567.50");
        assertThat(Yen.of(7225).grouped()).isEqualTo("7,225");
    }

    @Test
    void neverLosesAFractionOrWrapsSilently() {
        assertThatThrownBy(() -> Yen.parse("0.001")).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Yen.parse("0.50").wholeYen()).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> new Yen(Long.MAX_VALUE).plus(new Yen(1))).isInstanceOf(ArithmeticException.class);
    }
}
