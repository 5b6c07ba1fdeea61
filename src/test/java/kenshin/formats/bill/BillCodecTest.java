package kenshin.formats.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import kenshin.rating.Bill;
import kenshin.rating.Estimate;
import kenshin.rating.Fixtures;
import kenshin.rating.Line;
import kenshin.rating.RealPlans;
import kenshin.rating.Scenario;
import org.junit.jupiter.api.Test;

/** The texts here are in users' databases. If one of these tests fails, add a version; never edit the text. */
class BillCodecTest {
    private static final String PLAIN = "1|kyushu|C1|0900000000000000000001|202406||R|260|||1"
            + "|kyushu-kihon|きほんメニュー|30A|20240510|31|31|260|0|297.00|3|2|120|180|0|"
            + "|kyushu|2.41|y|y|202401|202403|77911|99090|24434|2"
            + "|燃料調整|0.0053|0.1861|1.0757|27400||0.136|45100|2.41"
            + "|離島ユニバーサルサービス調整|1|0|0|79300|119000|0.003|77900|0.00"
            + "|8|B0|30A|1|891.00|89100|T0|1|120|17.46|209520|T0|2|140|23.06|322840|F0||260|2.41|62660"
            + "|G||260|-1.80|-46800|D||1||-5500|R||1||-20|L||260|3.49|90700"
            + "|C|722500|10|65600";

    /** 84 kWh on ten days of one plan, then 176.4 kWh at 10 yen: 1,764 × 1.1 ÷ 0.914 = 2,122.97. */
    private static final String IRREGULAR = "1|kyushu|C1|0900000000000000000001|202406||E|260|Y|252|30|20240620|y|2"
            + "|kyushu-saiene100|再エネ100%メニュー|7.5kVA|20240510|10|31|84|0|297.00|8|2|120|180|0||kyushu|2.41|y||0"
            + "|kyushu-smart|スマートメニュー|30A|20240520|21|31|176|0|200.00|3|0|0|kyushu|1764|0.086|1.1|"
            + "|11|B0|8kVA|1|2376.00|76645|T0|1|39|17.46|68094|T0|2|45|23.06|103770|S0|環境価値料金|84|0.33|2772"
            + "|F0||84|2.41|20244|B1|30A|1|600.00|40645|E1|固定従量料金|176|13.50|237600|M1||176||212297"
            + "|G||260|-1.80|-46800|R||1||-67|L||260|3.49|90700"
            + "|C|805900|10|73200";

    @Test
    void aPlainBillKeepsItsStoredForm() {
        Bill bill = Scenario.on("kyushu-kihon", "30A").bill();

        assertThat(BillCodec.encode(bill)).isEqualTo(PLAIN);
        assertThat(BillCodec.decode(PLAIN)).isEqualTo(bill);
    }

    @Test
    void soDoesAnEstimatedFinalBillOfTwoPieces() {
        Bill bill = Scenario.on("kyushu-saiene100", "7.5kVA")
                .row("C1", "kyushu-smart", "30A", "2024-05-20", "2024-06-10")
                .estimated(new Estimate(Estimate.Basis.SAME_MONTH_LAST_YEAR, 252, 30, LocalDate.of(2024, 6, 20)))
                .halfHours(175)
                .pricedBy(Fixtures.withFuel(List.of(), Fixtures.BOOK.rates().fuelUnits()))
                .bill();

        assertThat(BillCodec.encode(bill)).isEqualTo(IRREGULAR);
        assertThat(BillCodec.decode(IRREGULAR)).isEqualTo(bill);
    }

    /** 29.10 × 31 + 120 × 29.80 + 140 × 36.40 - 468 = 9,106.10. */
    @Test
    void aBillWithANoteTakesTheSecondForm() {
        String text = "2|daily|C1|0300000000000000000001|202406||R|260|||1"
                + "|daily|daily|30A|20240510|31|31|260|0|9.70|3|2|120|180|0|||"
                + "|6|B0|30A|1||90210|rating.line.basic_daily|2|29.10|31"
                + "|2|rating.work.daily|1|31|rating.work.basic|3|9.70 × 3 × 31 = |902.10|30A"
                + "|T0|1|120|29.80|357600||T0|2|140|36.40|509600|"
                + "|G||260|-1.80|-46800||R||1||-10||L||260|3.49|90700|"
                + "|C|1001300|10|91000||";
        Bill bill = RealPlans.on("daily", "30A").bill();

        assertThat(BillCodec.encode(bill)).isEqualTo(text);
        assertThat(BillCodec.decode(text)).isEqualTo(bill);
    }

    @Test
    void everyKindOfLineKeepsItsLetter() {
        assertThat(String.join(
                        "",
                        Arrays.stream(Line.Kind.values())
                                .map(BillCodec.KINDS::letter)
                                .toList()))
                .isEqualTo("BHNTEZMSFGPUDRLAO");
    }

    @Test
    void aNameMayHoldTheSeparatorAndItsEscape() {
        Bill bill = Scenario.on("tohoku-soft", "30A")
                .pricedBy(Fixtures.withEdit("tohoku", "name: ソフトでんき", "name: 'a|b\\|𠮷\\'"))
                .bill();

        assertThat(BillCodec.decode(BillCodec.encode(bill)).lastPiece().planName())
                .isEqualTo("a|b\\|𠮷\\");
    }

    @Test
    void damagedOrLaterTextIsRefused() {
        List<String> texts = List.of(
                "",
                "2" + PLAIN.substring(1),
                "3" + PLAIN.substring(1),
                PLAIN + "|",
                PLAIN.substring(0, PLAIN.lastIndexOf('|')),
                PLAIN.replace("|89100|", "|89200|"),
                PLAIN.replace("20240510", "20240532"),
                PLAIN.replace("|B0|", "|X0|"));
        for (String text : texts) {
            assertThatIllegalArgumentException().as(text).isThrownBy(() -> BillCodec.decode(text));
        }
    }
}
