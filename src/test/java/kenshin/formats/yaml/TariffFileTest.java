package kenshin.formats.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.rating.Fixtures;
import kenshin.tariff.Issuer;
import kenshin.tariff.Limits;
import kenshin.tariff.PaymentTerms;
import kenshin.tariff.Retailer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffFileTest {
    @Test
    void readsARetailerWithItsDefaults() {
        Retailer kansai = TariffFile.parse(Fixtures.tariffText("kansai")).retailer();

        assertThat(kansai.issuer())
                .isEqualTo(new Issuer("サンプル生協（関西）", "T5000000000004", "奈良県サンプル市4-4", "000-000-0000", ""));
        assertThat(kansai.payment()).isEqualTo(new PaymentTerms(2, 5, 19, Yen.of(220), 5));
        assertThat(kansai.limits()).isEqualTo(new Limits(Yen.of(200_000), new BigDecimal("3")));
        assertThat(kansai.collection().lineEnds()).isTrue();
    }

    @Test
    void codesKeepTheirZerosWithoutQuotes() {
        Retailer unquoted = Fixtures.edited("kyushu", "bank_code: \"0177\"", "bank_code: 0177\n  line_ends: none");

        assertThat(unquoted.collection().account().bankCode()).isEqualTo("0177");
        assertThat(unquoted.collection().lineEnds()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-31j, false"})
    void anyOfNotepadsEncodingsGivesTheSameRetailer(Charset charset, boolean mark) {
        String text = Fixtures.tariffText("kansai").replace("\n", "\r\n");
        TariffFile file = TariffFile.read(((mark ? "\uFEFF" : "") + text).getBytes(charset));

        assertThat(file.retailer())
                .isEqualTo(Fixtures.TARIFFS.retailer("kansai").orElseThrow());
        assertThat(file.text()).isEqualTo(text);
    }

    @ParameterizedTest(name = "{2} gives {4}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tohoku | retailer: tohoku | retailer: ../x | 4 | bad_id
            tohoku | tohoku-soft: | Soft: | 29 | bad_id
            tohoku | T6000000000003 | 6000000000003 | 7 | registration_number
            tohoku | ｻﾝﾌﾟﾙｾｲｷﾖｳ | 見本生協 | 12 | consignor_name
            tohoku | ｻﾝﾌﾟﾙｾｲｷﾖｳ | ガガガガガガガガガガガガガガガガガガガガア | 12 | consignor_name
            tohoku | "0125" | 125 | 13 | not_digits
            tohoku | account_type: 1 | account_type: 3 | 15 | not_one_of
            tohoku | day: 5, | day: 32, | 17 | not_whole
            tohoku | day: 5, | day: 5, retry_day: 5, | 17 | not_above
            tohoku | day: 5, | day: 5, day: 6, | 17 | duplicate_key
            tohoku | months_after: 2, | `` | 17 | missing_key
            tohoku | cap_price: 47100 | cap_price: 31400 | 23 | not_above
            tohoku | cap_price: 47100 | `cap_price: ` | 23 | no_value
            tohoku | base_price: 31400 | base_price: 31,400 | 23 | comma_in_number
            tohoku | area: tohoku | area: sendai | 31 | not_one_of
            tohoku | fuel_scheme: tohoku | fuel_scheme: kyushu | 32 | unknown_scheme
            tohoku | per_10a: 330.00 | per_10a: 330.001 | 35 | too_many_decimals
            tohoku | per_10a: 330.00 | per_10a: [330] | 35 | not_single
            tohoku | per_10a: 330.00 | by_ampere: {30: 1,108.80} | 35 | bad_amperes
            tohoku | per_10a: 330.00 | per_10a: 330, by_ampere: {30: 990} | 35 | not_together
            tohoku | per_kva: 330.00 | amount: 330 | 35 | only_with
            tohoku | price: 18.58 | price: -18.58 | 36 | not_number
            tohoku | price: 18.58 | price: 1e2 | 36 | not_number
            tohoku | {up_to: 300, price: 25.33} | {up_to: 120, price: 25.33} | 36 | tiers_unordered
            tohoku | {up_to: 300, price: 25.33} | {price: 25.33} | 36 | missing_key
            tohoku | {price: 29.28} | {up_to: 900, price: 29.28} | 36 | last_tier_bounded
            tohoku | {price: 29.28} | 29.28 | 36 | not_mapping
            tohoku | {price: 29.28}] | {price: 29.28]} | 36 | syntax
            kansai | {up_to: 120, | {up_to: 15, | 32 | tiers_unordered
            kansai | ナイトタイム, | ナイトタイム, hours: 23:00-06:30, | 40 | uncovered_working
            kansai | ナイトタイム, | ナイトタイム, days: working, | 40 | uncovered_holiday
            kansai | months: [7, 8, 9], | `` | 42 | band_unreached
            kansai | [7, 8, 9] | [] | 41 | list_size
            kansai | 07:00-23:00 | 07:15-23:00 | 43 | bad_hours
            kansai | "04-30" | "04-31" | 45 | bad_month_day
            kansai | discount_percent: 5 | discount_percent: 101 | 46 | out_of_range
            kansai | discount_percent: 5 | colour: green | 46 | unknown_key
            kyushu | from: 2023-05 | from: 2022-05 | 28 | versions_overlap
            kyushu | from: 2023-04 | from: 2023-13 | 61 | not_month
            kyushu | loss_rate: 0.086 | loss_rate: 8.6 | 64 | loss_rate
            kyushu | tax_factor: 1.1 | tax_factor: 0.1 | 64 | out_of_range
            kyushu | basic: {per_10a: 200.00, per_kva: 200.00} | `` | 61 | missing_any
            """)
    void oneSlipGivesOneFaultOnItsLine(String retailer, String old, String slip, long line, String key) {
        assertThat(faults(Fixtures.editedText(retailer, old, slip)))
                .map(fault -> fault.line() + " " + fault.message().key())
                .containsExactly(line + " yaml." + key);
    }

    @Test
    void allFaultsComeAtOnceInTheFilesOrder() {
        String text = Fixtures.editedText("tohoku", "per_kva: 369.60", "per_kav: 369.60")
                .replace("\"001\"", "1")
                .replace("base_unit: 0.221", "base_unit: 22銭");

        assertThat(faults(text))
                .map(Fault::toString)
                .containsExactly(
                        "line 14: branch_code is not 3 digits. Write all of them, with any leading zeros.",
                        "line 23: base_unit is \"22銭\", which is not a plain number. Write it like 1234.56, with no sign, comma or unit.",
                        "line 38: per_kav is not a key here. Did you mean per_kva?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            account_number: 76543210
            account_number:7654321
            account_number 7654321: x
            account_number: *7654321
            account_number: "7654321
            """)
    void noFaultRepeatsTheAccountNumber(String line) {
        assertThat(faults(Fixtures.editedText("tohoku", "account_number: \"0000001\"", line))
                        .toString())
                .doesNotContain("7654321");
    }

    @Test
    void realTariffsGiveNoWarning() {
        assertThat(Fixtures.RETAILERS)
                .flatMap(id -> TariffFile.parse(Fixtures.tariffText(id)).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "36.46, 364.6, 39, tariff.implausible",
        "36.46, 3.646, 39, tariff.jump",
        "per_10a: 369.60, per_10a: 36.96, 38, tariff.implausible",
        "base_unit: 0.197, base_unit: 0.0197, 26, tariff.jump",
        "T6000000000003, T6000000000030, 7, yaml.registration_check_digit"
    })
    void aPriceWithASlippedDigitIsReadWithAWarning(String old, String slip, long line, String key) {
        assertThat(TariffFile.parse(Fixtures.editedText("tohoku", old, slip)).warnings())
                .map(fault -> fault.line() + " " + fault.message().key())
                .containsExactly(line + " " + key);
    }

    @Test
    void refusesWhatIsEmptyHugeDeepOrTagged() {
        assertThat(List.of(
                        "# nothing",
                        "#".repeat(2_000_000),
                        "[".repeat(10_000),
                        "a: &a [x]\nb: [" + "*a, ".repeat(60) + "]",
                        "retailer: !!java.io.File x",
                        "a: b\nc: \u0001"))
                .map(text -> faults(text).get(0).line() + " "
                        + faults(text).get(0).message().key())
                .containsExactly(
                        "0 yaml.empty",
                        "0 yaml.too_large",
                        "1 yaml.too_complex",
                        "2 yaml.too_complex",
                        "1 yaml.syntax",
                        "2 yaml.control_character");
    }

    @Property(seed = "1")
    void anyBytesGiveAValueOrFaults(@ForAll byte[] bytes) {
        assertReadsOrExplains(bytes);
    }

    @Property(seed = "2", tries = 1500)
    void anyDamageToARealFileGivesAValueOrFaults(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Fixtures.tariffText(Fixtures.RETAILERS.get(random.nextInt(4))));
        List<String> pieces =
                List.of("", "", "9", "0", ".", "-", ": ", ",", "\n", "[]", "{}", "~", "&a ", "*a", "\"\\U", "９");
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(random.nextBoolean() ? 2 : 30), pieces.get(random.nextInt(pieces.size())));
        }
        assertReadsOrExplains(text.toString().getBytes(UTF_8));
    }

    private static void assertReadsOrExplains(byte[] bytes) {
        try {
            assertThat(TariffFile.read(bytes).retailer().plans())
                    .isNotEmpty()
                    .noneMatch(plan -> plan.versions().isEmpty());
        } catch (BadFileException e) {
            assertThat(e.faults())
                    .isNotEmpty()
                    .noneMatch(fault -> fault.message().in(Language.JA).isBlank());
        }
    }

    private static List<Fault> faults(String text) {
        return catchThrowableOfType(BadFileException.class, () -> TariffFile.parse(text))
                .faults();
    }
}
