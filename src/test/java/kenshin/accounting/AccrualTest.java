package kenshin.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.rating.ContractTerm;
import kenshin.rating.Member;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccrualTest {
    /** Every invoice has 10 kWh and 100 yen a day. The estimate is for the end of June 2024. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            read on the 10th       | 2020-01-01/                        | 05-10/06-10             | 21 |
            read on the last day   | 2020-01-01/                        | 05-30/06-30             | 1  |
            June's reading is late | 2020-01-01/                        | 04-10/05-10             | 52 |
            ended, bill to come    | 2020-01-01/2024-06-20              | 05-10/06-10             | 10 |
            ended and billed       | 2020-01-01/2024-06-10              | 05-10/06-10             | 0  |
            changed its plan       | 2020-01-01/ 2024-06-15/ 2024-08-01/ | 05-10/06-10            | 21 |
            paused                 | 2020-01-01/2024-06-12 2024-06-28/  | 05-10/06-10             | 5  |
            new                    | 2024-06-30/                        |                         | 0  | NO_INVOICE
            not yet begun          | 2024-07-01/                        |                         | 0  |
            long gone              | 2020-01-01/2022-01-01              |                         | 0  |
            92 days since          | 2020-01-01/                        | 03-01/03-31             | 92 |
            93 days since          | 2020-01-01/                        | 03-01/03-30             | 0  | OLD_INVOICE
            a month was skipped    | 2020-01-01/                        | 05-10/06-10 03-10/04-10 | 21 | EARLIER_GAP
            """)
    void countsTheDaysSuppliedSinceTheLastReading(
            String name, String rows, String invoices, long days, Accrual.Doubt doubt) {
        Accrual accrual = Accrual.of(
                Stream.of(rows.split(" ")).map(AccrualTest::term).toList(),
                invoices == null
                        ? List.of()
                        : Stream.of(invoices.split(" "))
                                .map(AccrualTest::invoice)
                                .toList(),
                LocalDate.of(2024, 6, 30));
        assertThat(accrual)
                .as(name)
                .isEqualTo(new Accrual(days == 0 ? null : Amounts.ofContract(10 * days, Yen.of(100 * days)), doubt));
    }

    private static ContractTerm term(String days) {
        String[] ends = days.split("/", -1);
        return new ContractTerm(
                "C1",
                new SupplyPoint("03" + "0".repeat(20)),
                "flat",
                null,
                LocalDate.parse(ends[0]),
                ends[1].isEmpty() ? null : LocalDate.parse(ends[1]),
                new Member("見本", "", ""),
                null);
    }

    private static Accrual.Basis invoice(String days) {
        String[] ends = days.split("/", -1);
        UsagePeriod period = new UsagePeriod(LocalDate.parse("2024-" + ends[0]), LocalDate.parse("2024-" + ends[1]));
        return new Accrual.Basis(period, 10L * period.days(), Yen.of(100L * period.days()));
    }
}
