package kenshin.formats.csv;

import static kenshin.formats.table.TableFixtures.drain;
import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.TableFixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Xlsx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Digits that a number format rounds off stop their row, unless the bill is the same with and without them. */
class RoundingFormatsTest {
    private static final String POINT = "0300000000000000000011";
    private static final String STOPPED = "2 workbook.hidden_digits";

    private final Xlsx sheet = new Xlsx();

    @ParameterizedTest
    @CsvSource({
        "260.4, 0, true",
        "260.5, 0, true",
        "260.44, 0.0, true",
        "260.46, 0.0, false",
        "260.46, General, true",
        "260, ;;;, false"
    })
    void usageIsReadWhereItIsBilledAsItShows(String stored, String format, boolean read) {
        sheet.row("供給地点", "前回検針日", "検針日", "使用量").row(POINT, "2024/5/10", "2024/6/10", sheet.number(stored, format));

        assertThat(usage()).containsExactly(read ? stored : STOPPED);
    }

    /** The indexes show as 100 and 126, or as 100 and 127. */
    @ParameterizedTest
    @CsvSource({
        "100.1, 126.4, 1, 26.3",
        "100.4, 126.6, 1, " + STOPPED,
        "100.1, 126.4, 10, " + STOPPED,
        "100, 126, 1.5, " + STOPPED
    })
    void soAreIndexes(String previous, String current, String multiplier, String expected) {
        sheet.row("供給地点", "前回検針日", "検針日", "前回指示数", "今回指示数", "乗率")
                .row(
                        POINT,
                        "2024/5/10",
                        "2024/6/10",
                        sheet.number(previous, "0"),
                        sheet.number(current, "0"),
                        sheet.number(multiplier, "0"));

        assertThat(usage()).containsExactly(expected);
    }

    @Test
    void halfHoursAreAddedUpAndSoAreStopped() {
        sheet.row("供給地点", "日付", "コマ", "使用量").row(POINT, "2024/5/10", 1, sheet.number(0.254, "0.00"));

        assertThat(usage()).containsExactly(STOPPED);
    }

    @Test
    void anAmountIsStopped() {
        sheet.row("整理番号", "契約番号", "日付", "金額").row("R1", "A1", "2024/6/1", sheet.number(1234.5, "#,##0"));

        assertThat(drain(PaymentFile.open(file(sheet.bytes()), ColumnNames.STANDARD))
                        .faults())
                .containsExactly(STOPPED);
    }

    @Test
    void aUnitPriceStopsItsFile() {
        sheet.row("scheme", "billing_month", "yen_per_kwh").row("s", "2024-06", sheet.number(3.49, "0.0"));

        assertThat(refusal(() -> RateFiles.fuelUnits(file(sheet.bytes()), ColumnNames.STANDARD)))
                .containsExactly(STOPPED);
    }

    @Test
    void aSizeIsStoppedAndAPercentageIsReadAsItShows() {
        sheet.row("契約番号", "供給地点", "プラン", "契約容量", "開始日", "氏名", "支払方法", "力率")
                .row("A1", POINT, "p", sheet.number(0.5, "0\"kW\""), "2024/1/10", "見本", "振込")
                .row("A2", POINT, "p", sheet.number(6, "0\"kW\""), "2024/1/10", "見本", "振込", sheet.number(0.9, "0%"));

        var outcome = drain(ContractFile.open(file(sheet.bytes()), ColumnNames.STANDARD));

        assertThat(outcome.faults()).containsExactly(STOPPED);
        assertThat(outcome.records())
                .extracting(row -> row.term().particulars().powerFactor())
                .containsExactly(90);
    }

    /** Each row's kWh, or its fault. */
    private List<String> usage() {
        var outcome = drain(UsageFile.open(file(sheet.bytes()), ColumnNames.STANDARD));
        return Stream.concat(
                        outcome.records().stream()
                                .map(row -> UsageFile.cells(row).get("kwh")),
                        outcome.faults().stream())
                .toList();
    }
}
