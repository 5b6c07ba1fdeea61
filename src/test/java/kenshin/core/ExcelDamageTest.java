package kenshin.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcelDamageTest {
    @ParameterizedTest
    @CsvSource({"000101, 101", "000, 0", "100, 100", "101.0, 101", "0A1, 0A1", "01-02, 01-02"})
    void onlyAWholeNumberLosesItsZeros(String id, String expected) {
        assertThat(ExcelDamage.withoutZeros(id)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1234567890123456, 1234567890123450, true",
        "1234567890123456, 1234567890123460, true",
        "1234567890123456, 1234567890123457, false",
        "123456789012345, 123456789012340, false",
        "7.10, 7.1, true",
        "1-2, 1月2日, true",
        "1-2, 2-Jan, true",
        "1-2, 2024/1/2, true",
        "2024-06, Jun-24, true",
        "1-2, 1-3, false",
        "2024-06-01, 2024-06-02, false",
        "R1, R2, false"
    })
    void otherDamageIsRecognisedInEitherDirection(String one, String other, boolean expected) {
        assertThat(ExcelDamage.mayBeOneId(one, other)).isEqualTo(expected);
        assertThat(ExcelDamage.mayBeOneId(other, one)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "7, A007, true", "007, A007, true", "7, A007-1, true", "15, R2024-0015, true", "15, 20240015, true",
                "12345, 12-345, true", "7, 7号, true",
        "7, A017, false", "7, 17, false", "7, 20247, false", "7, 7B, false", "7, 7-2, false", "7, A007B, false",
                "A007, B007, false"
    })
    void soIsANumberUnderAFormatButNotOneThatAClerkHasMarked(String one, String other, boolean expected) {
        assertThat(ExcelDamage.differInFormatAtMost(one, other)).isEqualTo(expected);
        assertThat(ExcelDamage.differInFormatAtMost(other, one)).isEqualTo(expected);
    }
}
