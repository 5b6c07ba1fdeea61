package kenshin.reconciliation.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Map;
import kenshin.core.Yen;
import kenshin.store.Sorter;
import org.junit.jupiter.api.Test;

class ComparedBillTest {
    /** Small months never fill the sorter, so nothing else would notice a field that is written and read in different orders. */
    @Test
    void comesBackFromDiskAsItWas() {
        ComparedBill bill = new ComparedBill(
                "202406-C1-1",
                1,
                "C1",
                "09",
                "2024-05-10",
                "260",
                Yen.of(2),
                Map.of("fuel", Yen.of(3), "levy", Yen.of(4)));
        try (Sorter<ComparedBill> sorter =
                new Sorter<>(Comparator.comparing(ComparedBill::line), ComparedBill::read, 1)) {
            sorter.add(bill);
            assertThat(sorter.peek()).isEqualTo(bill).isNotSameAs(bill);
        }
    }
}
