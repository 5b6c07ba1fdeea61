package kenshin.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.PendingReading;
import kenshin.intake.StoredReading;
import kenshin.rating.ContractTerm;
import kenshin.rating.Member;
import kenshin.rating.Reading;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is written as its first day, its reading date, and any month that it states; all are of 2024. */
class SplitMonthsTest {
    private static final SupplyPoint POINT = new SupplyPoint("0300000000000000000001");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an exchange in mid-month              | 01-01 12-31 | 05-10 05-25, 05-25 06-10                 | 05-10 06-10
            an exchange in the next month         | 01-01 12-31 | 05-10 06-03, 06-03 06-10                 | 05-10 06-10
            two exchanges                         | 01-01 12-31 | 05-10 05-20, 05-20 06-08, 06-08 06-10    | 05-10 06-10
            just after a regular month            | 01-01 12-31 | 04-10 05-10, 05-10 05-12, 05-12 06-10    | 05-10 06-10
            the rest has not come                 | 01-01 12-31 | 04-10 05-10, 05-10 05-12                 |
            either month could have it            | 01-01 12-31 | 04-10 05-08, 05-08 05-10, 05-10 06-08    |
            its stated month settles that         | 01-01 12-31 | 04-10 05-08, 05-08 05-10 05, 05-10 06-08 | 04-10 05-10
            two months                            | 01-01 12-31 | 04-10 05-10, 05-10 06-10                 |
            two months, one of them misstated     | 01-01 12-31 | 04-10 05-10 06, 05-10 06-10 06           |
            a day between the rows                | 01-01 12-31 | 05-10 05-25, 05-26 06-10                 |
            a short first bill                    | 05-08 12-31 | 05-08 05-10, 05-10 06-10                 |
            a short final bill in the same month  | 01-01 06-12 | 05-10 06-10 06, 06-10 06-12 06           |
            an exchange before the end of supply  | 01-01 06-01 | 05-10 05-20, 05-20 06-01                 | 05-10 06-01
            """)
    void onlyTheRowsOfOneMonthAreJoined(String name, String supplied, String rows, String joined) {
        UsagePeriod term = period(supplied);
        BillingFacts facts = new BillingFacts(POINT);
        facts.terms.add(new ContractTerm(
                "C1", POINT, "plan", null, term.start(), term.readingDate(), new Member("見本", "", ""), null));

        List<List<UsagePeriod>> months = SplitMonths.among(
                Stream.of(rows.split(", ")).map(SplitMonthsTest::waiting).toList(), List.of(), facts);

        assertThat(months.stream().map(UsagePeriod::span))
                .containsExactlyElementsOf(
                        Stream.ofNullable(joined).map(SplitMonthsTest::period).toList());
    }

    private static PendingReading waiting(String row) {
        YearMonth month = row.length() > 11 ? YearMonth.parse("2024-" + row.substring(12)) : null;
        return new PendingReading(
                new StoredReading(1, 1, new Reading(POINT, period(row), BigDecimal.TEN, month, null), ""),
                null,
                Set.of());
    }

    private static UsagePeriod period(String days) {
        return new UsagePeriod(
                LocalDate.parse("2024-" + days.substring(0, 5)), LocalDate.parse("2024-" + days.substring(6, 11)));
    }
}
