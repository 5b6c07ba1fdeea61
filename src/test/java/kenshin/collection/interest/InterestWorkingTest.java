package kenshin.collection.interest;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.tariff.InterestTerms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterestWorkingTest {
    private static final InterestTerms TERMS = new InterestTerms(BigDecimal.TEN, 10);

    /** 6,273 × 10% is 627.3 a year, and 1.7186 a day. */
    @ParameterizedTest
    @CsvSource({
        "2024-08-05,2024-10-17,125",
        "2024-08-05,2024-08-15,0",
        "2024-08-05,2024-08-16,18",
        "2024-08-05,2024-07-01,0",
        "2023-02-20,2023-03-02,0",
        "2024-02-20,2024-03-02,18",
        "2023-08-05,2024-08-05,629"
    })
    void everyDayCountsAfterTheGraceAndAYearHas365(LocalDate due, LocalDate paid, long yen) {
        Yen total = Yen.of(7500);
        Yen base = InterestWorking.baseOf(total, Yen.of(600), 10);

        assertThat(base).isEqualTo(Yen.of(6273));
        assertThat(InterestWorking.of(total, base, TERMS, List.of(new PaidShare(total, due, paid)))
                        .interest())
                .isEqualTo(Yen.of(yen));
    }

    /** The model goes day by day, and adds up what is still unpaid of the shares that miss their grace. */
    @Test
    void partPaymentsAgreeWithACountOfEachDay() {
        Random random = new Random(20240805);
        LocalDate due = LocalDate.of(2024, 1, 31);
        for (int round = 0; round < 500; round++) {
            long total = 1 + random.nextInt(200_000);
            long base = random.nextLong(total + 1);
            int tenths = 10 + random.nextInt(190);
            int grace = random.nextInt(30);
            List<PaidShare> shares = Stream.generate(() -> new PaidShare(
                            Yen.of(1 + random.nextLong(total)), due, due.plusDays(random.nextInt(400) - 20)))
                    .limit(1 + random.nextInt(5))
                    .toList();
            long yenDays = 0;
            long unpaid = total;
            long[] paidOn = new long[400];
            for (int day = -20; day < 380; day++) {
                for (PaidShare share : shares) {
                    long taken = share.paid().equals(due.plusDays(day))
                            ? Math.min(unpaid, share.amount().wholeYen())
                            : 0;
                    unpaid -= taken;
                    paidOn[day + 20] += day > grace ? taken : 0;
                }
            }
            long overdue = Arrays.stream(paidOn).sum();
            for (int day = 1; day < 380; day++) {
                yenDays += overdue;
                overdue -= paidOn[day + 20];
            }

            InterestWorking working = InterestWorking.of(
                    Yen.of(total), Yen.of(base), new InterestTerms(BigDecimal.valueOf(tenths, 1), grace), shares);
            assertThat(working.interest())
                    .as("%s", working)
                    .isEqualTo(Yen.of(base * tenths * yenDays / (total * 365_000)));
            assertThat(working.paidInFull()).isEqualTo(unpaid == 0);
        }
    }
}
