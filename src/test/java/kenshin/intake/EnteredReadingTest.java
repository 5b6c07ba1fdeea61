package kenshin.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Succession.ReadingStatus;
import kenshin.intake.Succession.Rival;
import kenshin.rating.Estimate;
import kenshin.rating.Reading;
import org.junit.jupiter.api.Test;

class EnteredReadingTest {
    private static final UsagePeriod JUNE = new UsagePeriod(LocalDate.of(2024, 5, 10), LocalDate.of(2024, 6, 10));

    private final Rival entered = rival(1, 100, null, ReadingStatus.PENDING, true);

    @Test
    void anEstimateTakesItsPlace() {
        Rival estimate = rival(
                2,
                150,
                new Estimate(Estimate.Basis.values()[0], 150, 31, JUNE.readingDate()),
                ReadingStatus.ARRIVING,
                false);

        assertThat(new Succession(List.of(entered, estimate), Set.of()).superseded())
                .isEqualTo(Map.of(entered.stored(), estimate.stored()));
    }

    @Test
    void anotherValueIsDisputedUntilAFileHasAgreed() {
        Rival agreeing = rival(2, 100, null, ReadingStatus.PAST, false);
        Rival other = rival(3, 150, null, ReadingStatus.ARRIVING, false);

        assertThat(new Succession(List.of(entered, other), Set.of()).disputed()).containsExactly(other.stored());
        assertThat(new Succession(List.of(entered, agreeing, other), Set.of()).superseded())
                .isEqualTo(Map.of(entered.stored(), other.stored()));
    }

    private static Rival rival(int file, int kwh, Estimate estimate, ReadingStatus standing, boolean typed) {
        Reading reading =
                new Reading(new SupplyPoint("03%020d".formatted(1)), JUNE, BigDecimal.valueOf(kwh), null, estimate);
        return new Rival(new StoredReading(RowIds.of(file, 1), 2, reading, ""), standing, typed);
    }
}
