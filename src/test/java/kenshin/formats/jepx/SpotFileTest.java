package kenshin.formats.jepx;

import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.TableFixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.SharedFiles;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpotFileTest {
    private static final String HEADER = "受渡日,時刻コード,システムプライス(円/kWh),エリアプライス九州(円/kWh)\n";

    @ParameterizedTest
    @CsvSource({
        "spot_2019,6240",
        "spot_summary_2021,17520",
        "spot_summary_2022,17520",
        "spot_summary_2023,17568",
        "spot_summary_2024,17520",
        "partial_crlf_spot_summary_2024,11808"
    })
    void everyPublishedFileReads(String name, int halfHours) {
        Map<Area, HalfHours> prices = SpotFile.read(SharedFiles.publicData("jepx/" + name + ".csv"));
        assertThat(prices).hasSize(9).doesNotContainKey(Area.OKINAWA);
        assertThat(prices.values()).allMatch(area -> area.size() == halfHours);
        assertThat(prices.get(Area.KYUSHU).firstMissing()).isEmpty();
    }

    /** May 2021 to April 2024. The notice has 7.64 for the last, which is the mean without 30 April. */
    @Test
    void kyushuMeansAreThoseOfTheRetailersNotice() {
        String published = "6.36 7.26 8.21 7.99 7.06 8.31 17.40 15.86 17.77 15.52 18.07 15.46 "
                + "13.97 16.13 13.30 12.78 12.39 14.92 13.74 20.30 17.54 13.30 9.10 7.73 "
                + "6.90 6.02 8.29 10.03 10.92 8.67 12.13 11.50 9.63 8.54 9.26 7.72";
        List<MonthlyMean> means = Stream.of(2021, 2022, 2023, 2024)
                .map(year -> SpotFile.read(SharedFiles.publicData("jepx/spot_summary_" + year + ".csv")))
                .flatMap(prices -> SpotMeans.monthly(prices.get(Area.KYUSHU)).stream())
                .toList()
                .subList(1, 37);
        assertThat(means).allMatch(MonthlyMean::complete);
        assertThat(means).extracting(month -> month.mean().toString()).containsExactly(published.split(" "));
    }

    @Test
    void aMissingPriceIsNotZero() {
        HalfHours prices = SpotFile.read(file(HEADER + "2024/04/02,48,9,0.02\n2024/04/01,1,9,10.01\n2024/04/01,2,9,\n"))
                .get(Area.KYUSHU);
        assertThat(List.of(prices.size(), prices.get(0), prices.get(1), prices.get(95)))
                .containsExactly(96, 1001, HalfHours.MISSING, 2);
        assertThat(SpotMeans.monthly(prices))
                .containsExactly(new MonthlyMean(YearMonth.of(2024, 4), new BigDecimal("5.02"), 2, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024/04/01,1,9,2|3 record.clash",
                "2024/04/01,49,9,2|3 table.bad_slot",
                "2024/04/01,2,9,1.234|3 table.number_range",
                "2042/04/01,1,9,2|0 record.spot_span"
            })
    void oneBadRowRefusesTheFile(String row, String fault) {
        assertThat(refusal(() -> SpotFile.read(file(HEADER + "2024/04/01,1,9,1\n" + row + "\n"))))
                .containsExactly(fault);
    }
}
