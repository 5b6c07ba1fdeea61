package kenshin.formats.occto;

import static kenshin.formats.occto.UsageXml.FIELDS;
import static kenshin.formats.occto.UsageXml.HEAD;
import static kenshin.formats.occto.UsageXml.POINT;
import static kenshin.formats.occto.UsageXml.RECORD;
import static kenshin.formats.occto.UsageXml.WHOLE;
import static kenshin.formats.occto.UsageXml.day;
import static kenshin.formats.occto.UsageXml.days;
import static kenshin.formats.occto.UsageXml.document;
import static kenshin.formats.occto.UsageXml.message;
import static kenshin.formats.occto.UsageXml.only;
import static kenshin.formats.occto.UsageXml.point;
import static kenshin.formats.occto.UsageXml.points;
import static kenshin.formats.occto.UsageXml.read;
import static kenshin.formats.occto.UsageXml.slot;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.core.BadRowException;
import kenshin.core.HalfHours;
import kenshin.core.Language;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.rating.Reading;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageMessagesTest {
    private static final UsagePeriod PERIOD = new UsagePeriod(LocalDate.of(2024, 5, 31), LocalDate.of(2024, 6, 3));

    static Stream<String> oneMessageInManyForms() {
        String reversedDays = days(
                "<JPMR00013><JPM00014><JPMR00014><JP06424>0</JP06424><JP06219>2</JP06219></JPMR00014></JPM00014>"
                        + "<JP06423>20240602</JP06423></JPMR00013>",
                day("20240531", slot("48", "1.5") + slot("1", "0.25")));
        return Stream.of(
                WHOLE,
                "\ufeff<?xml version=\"1.0\" encoding=\"UTF-8\"?><!-- 確定使用量 -->" + WHOLE,
                document(message(points(point(reversedDays + FIELDS)) + HEAD)),
                WHOLE.replace("<SBD-MSG>", "<SBD-MSG xmlns='urn:example' a='b'>"),
                WHOLE.replaceAll("<(/?)", "<$1w5:").replace("<w5:SBD-MSG>", "<w5:SBD-MSG xmlns:w5='urn:example'>"),
                WHOLE.replaceAll(">([^<\n]+)<", ">\n $1\t<"),
                WHOLE.replace(">0.25<", ">000.2500<").replace(">1<", ">01<").replace("202406<", "20240601<"),
                WHOLE.replace("0.25", "0.<![CDATA[2]]><!-- 9 -->&#53;"),
                WHOLE.replaceAll("<JP0", "<JP99999><JP06426>9</JP06426></JP99999><JP0"),
                WHOLE.replace(
                        slot("2", "0"),
                        slot("2", "0") + slot("3", "") + "<JPMR00014><JP06219>4</JP06219></JPMR00014>"));
    }

    @ParameterizedTest
    @MethodSource("oneMessageInManyForms")
    void reliesOnNoOrderNamespaceOrPaddingAndLeavesGapsMissing(String xml) {
        int[] wattHours = HalfHours.blank(3);
        wattHours[0] = 250;
        wattHours[47] = 1500;
        wattHours[97] = 0;
        Reading reading =
                new Reading(new SupplyPoint(POINT), PERIOD, new BigDecimal("260"), YearMonth.of(2024, 6), null);

        assertThat(only(xml)).isEqualTo(new MeteredUsage(reading, HalfHours.of(PERIOD.start(), wattHours), ""));
    }

    @Test
    void followsTheDeclaredEncoding() {
        String xml = "<?xml version='1.0' encoding='Shift_JIS'?>" + WHOLE.replace("<JPMGRP>", "<JPMGRP><X>見本</X>");

        assertThat(read("a.xml", xml.getBytes(Charset.forName("Shift_JIS")))).containsExactly(only(WHOLE));
    }

    @Test
    void eachMessageHasItsOwnMonthWhereverItStands() {
        String code = "<JP00002>1220</JP00002>";
        List<Object> records = read(document(message(points(RECORD + RECORD) + "<JP06401>202405</JP06401>" + code)
                + message(HEAD + points(RECORD))
                + message(code + points(RECORD))
                + message(code + points(RECORD) + "<JP06401>202407</JP06401>")));

        assertThat(records)
                .map(usage -> String.valueOf(((MeteredUsage) usage).reading().billingMonth()))
                .containsExactly("2024-05", "2024-05", "2024-06", "null", "2024-07");
    }

    @Test
    void aPeriodThatMayEndAContractLeavesItsMonthToTheContract() {
        assertThat(only(WHOLE.replace("20240531", "20240601")).reading().billingMonth())
                .isNull();
    }

    @Test
    void partialSupplyBillsTheRetailersShare() {
        MeteredUsage usage = only(WHOLE.replace("<JP06404>1</JP06404>", "")
                .replace("</JPM00013>", "</JPM00013><JP06427>100.5</JP06427><JP06404>2</JP06404>")
                .replace("0.25</JP06424>", "0.25</JP06424><JP06425>0.1</JP06425>"));

        assertThat(usage.reading().kwh()).isEqualByComparingTo("100.5");
        assertThat(usage.wattHours().get(0)).isEqualTo(100);
        assertThat(usage.wattHours().get(47)).isEqualTo(HalfHours.MISSING);
    }

    @Test
    void usageThatWasNotProvidedIsUnknownNotZero() {
        MeteredUsage usage = only(WHOLE.replace("<JP06405>0", "<JP06405>1"));

        assertThat(usage.reading().period()).isEqualTo(PERIOD);
        assertThat(usage.reading().kwh()).isNull();
        assertThat(usage.wattHours()).isNull();
    }

    @Test
    void notProvidedWithoutDaysIsHandedBackWithWhatIsKnown() {
        BadRowException row = badRow(point("<JP06400>" + POINT + "</JP06400><JP06405>1</JP06405>"));

        assertThat(row.fault().message().key()).isEqualTo("occto.not_provided_without_period");
        assertThat(row.cells()).isEqualTo(Map.of("supply_point", POINT, "billing_month", "2024-06"));
    }

    @Test
    void aBadRowCarriesItsCells() {
        assertThat(badRow(RECORD.replace("0.25", "x")).cells())
                .isEqualTo(Map.of(
                        "supply_point",
                        POINT,
                        "period_start",
                        "2024-05-31",
                        "reading_date",
                        "2024-06-03",
                        "kwh",
                        "260"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0900000000000000000001 | 9.00001E+20 | bad_supply_point
            >260< | >-260< | bad_kwh
            >260< | >1e9< | bad_kwh
            >260< | >< | missing
            0.25 | -0.25 | bad_kwh
            0.25 | 0.2501 | bad_kwh
            0.25 | . | bad_kwh
            0.25 | 2147484 | bad_kwh
            0.25 | 18446744073709551617 | bad_kwh
            >48< | >49< | bad_slot
            >48< | >0< | bad_slot
            >48< | >1< | repeated
            <JP06219>48</JP06219> | '' | missing
            20240602 | 20240531 | repeated
            20240602 | 20240631 | bad_date
            <JP06423>20240602</JP06423> | '' | missing
            20240531 | 20230429 | period_too_long
            20240602 | 20240731 | month_far_from_reading
            <JP06404>1 | <JP06404>3 | bad_code
            <JP06404>1 | <JP06404>2 | missing
            <JP06404>1</JP06404> | <JP06427>5</JP06427> | bad_code
            <JP06405>0 | <JP06405>2 | bad_code
            </JP06426> | </JP06426><JP06426>261</JP06426> | repeated
            1.5</JP06424> | 1.5</JP06424><JP06424>2</JP06424> | repeated
            """)
    void oneBadSupplyPointDoesNotStopTheRest(String from, String to, String key) {
        String record = RECORD.replace(from, to);
        BadRowException row = badRow(record);

        assertThat(row.fault().message().key()).isEqualTo("occto." + key);
        assertThat(row.fault().line()).isEqualTo(3);
        assertThat(row.fault().message().in(Language.JA)).doesNotContain("{");
    }

    @Test
    void aPeriodMayHave400DaysAndNoMore() {
        assertThat(only(WHOLE.replace("20240531", "20230430"))
                        .reading()
                        .period()
                        .days())
                .isEqualTo(400);

        String[] days = LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2024, 6, 3))
                .map(date -> day(date.toString().replace("-", ""), slot("48", "1")))
                .toArray(String[]::new);
        assertThat(badRow(point(FIELDS + days(days))).fault().message().key()).isEqualTo("occto.period_too_long");
    }

    @Property(seed = "1220")
    void anyHalfHourValueIsReadExactly(@ForAll @IntRange(min = 0) int wattHours) {
        String kwh = BigDecimal.valueOf(wattHours, 3).stripTrailingZeros().toPlainString();

        assertThat(only(WHOLE.replace("0.25", kwh)).wattHours().get(0)).isEqualTo(wattHours);
    }

    /** Reads the record between two good ones, which must both come through. */
    private static BadRowException badRow(String record) {
        List<Object> records = read(document(message(HEAD + points(RECORD + record + RECORD))));
        assertThat(records).hasSize(3).startsWith(only(WHOLE)).endsWith(only(WHOLE));
        return (BadRowException) records.get(1);
    }
}
