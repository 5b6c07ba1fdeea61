package kenshin.documents.revision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kenshin.core.Yen;
import kenshin.documents.Revision;
import org.junit.jupiter.api.Test;

class EffectTotalsTest {
    @Test
    void theBandsCountEveryDifferenceOnce() {
        Random random = new Random(7);
        for (int round = 0; round < 200; round++) {
            int spread = 1 + random.nextInt(5_000);
            long[] differences = random.longs(1 + random.nextInt(300), -spread, 2L * spread)
                    .sorted()
                    .toArray();
            EffectTotals totals = new EffectTotals("");
            Arrays.stream(differences).forEach(difference -> totals.add(Yen.of(10_000), Yen.of(10_000 + difference)));

            List<Revision.Band> bands = totals.distribution();

            assertThat(bands)
                    .hasSizeLessThan(10)
                    .allMatch(band -> band.invoices()
                            == Arrays.stream(differences)
                                    .filter(yen -> yen >= band.from().wholeYen()
                                            && yen <= band.to().wholeYen())
                                    .count());
            assertThat(bands.stream().mapToLong(Revision.Band::invoices).sum()).isEqualTo(differences.length);
            assertThat(totals.effect().median()).isEqualTo(Yen.of(differences[(differences.length - 1) / 2]));
        }
    }
}
