package kenshin.formats.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.rating.RealPlans;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClauseKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            block       | , block_base_unit: 0.017 | ""                                | block_unit_partial
            dated       | '2024-06-01'             | 2024-06-31                        | not_date
            dated       | '2024-06-01'             | 2024/06/01                        | not_date
            next-period | '2024-06-01'             | 2024年6月1日                       | not_date
            dated       | '2024-06-01'             | 2024-09-01                        | versions_overlap
            next-period | '2024-06-01'             | 2024-06                           | applies_needs_date
            start-month | tolerance_days: 4        | tolerance_days: 40                | not_whole
            start-month | start_month              | 31                                | not_one_of
            start-month | start_month              | reading_period                    | not_together
            daily       | daily: true              | half_kw: true                     | only_with
            peak        | unit: kW                 | unit: kVA                         | only_with
            peak        | {amount: 4400,           | {up_to: 10, amount: 4400,         | not_above
            peak        | {up_to: 10,              | {                                 | missing_key
            peak        | {up_to: 10,              | {up_to: 10, includes: 10, per_unit: 550, | not_above
            peak        | hours: 08:00-23:00       | remainder: true                   | remainder_not_last
            peak        | discount_percent: 8      | debit_discount: 55                | only_with
            power       | {name: その他季,           | {name: その他季, months: [1],       | last_season_bounded
            power       | per_kw:                  | peak_demand: true, per_10a: 300, per_kw: | not_together
            daily       | per_10a: 9.7 | unit: kW, max_size: 20, steps: [{up_to: 10, amount: 50}] | not_together
            power       | - {name: その他季, | "- {name: 秋, months: [9], price: 26}\\n      - {name: その他季," | month_twice
            floor       | minimum_monthly: 1844.7  | debit_discount: 55                | only_with
            options     | amount: -132             | amount: ▲132                      | not_signed_number
            options     | amount: 110              | amount: 110, per_kwh: 1           | not_together
            options     | of: [basic, energy, fuel] | ""                               | missing_key
            options     | fuel]                    | levy]                             | not_one_of
            adjusted    | [capacity, sourcing]     | [capacity, sorcing]               | unknown_adjustment
            adjusted    | [capacity, sourcing]     | [capacity, capacity]              | listed_twice
            adjusted    | per: kwh                 | per: kw                           | only_with
            adjusted    | upper: 11.6              | upper: 1.16                       | not_above
            adjusted    | basic: {per_10a: 311.74, half_at_zero_use: true} | minimum_charge: {kwh: 15, amount: 500} | adjustment_needs_size
            """)
    void aSlipIsOneFaultWithItsLine(String retailer, String old, String replacement, String key) {
        String text = RealPlans.editedText(retailer, old, replacement.replace("\\n", "\n"));

        assertThat(catchThrowableOfType(BadFileException.class, () -> TariffFile.parse(text))
                        .faults())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.message().key()).isEqualTo("yaml." + key);
                    assertThat(fault.line()).isGreaterThan(1);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            block    | , fixed_block: true | ''                   | yaml.fixed_block_unsaid
            block    | fixed_block: true   | fixed_block: false   |
            adjusted | 311.74              | 311.75               | yaml.half_sen
            adjusted | [capacity, sourcing] | [capacity]          | yaml.adjustment_unlisted
            daily    | 9.7                 | 9.71                 |
            daily    | 9.7                 | 970                  | tariff.implausible
            options  | amount: -132        | amount: -13200       | tariff.implausible
            """)
    void whatLooksWrongIsAWarning(String retailer, String old, String replacement, String key) {
        assertThat(TariffFile.parse(RealPlans.editedText(retailer, old, replacement))
                        .warnings())
                .extracting(warning -> warning.message().key())
                .containsExactlyElementsOf(Stream.ofNullable(key).toList());
    }
}
