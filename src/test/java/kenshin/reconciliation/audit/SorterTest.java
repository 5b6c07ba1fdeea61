package kenshin.reconciliation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import kenshin.core.Yen;
import kenshin.store.Sorter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SorterTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, 7, 8, 14, 500})
    void givesBackEveryRecordInOrderWhetherOrNotItWentToDisk(int count) {
        List<SupplyTerm> terms = new Random(count)
                .ints(count, 0, 99)
                .mapToObj(number -> new SupplyTerm(
                        "point " + number, "契約" + number, "plan", LocalDate.ofEpochDay(number), LocalDate.MAX))
                .toList();
        List<SupplyTerm> taken = new ArrayList<>();
        try (Sorter<SupplyTerm> sorter = new Sorter<>(SupplyTerm.ORDER, SupplyTerm::read, 7)) {
            terms.forEach(sorter::add);
            taken.addAll(sorter.takeWhile(term -> term.supplyPoint().compareTo("point 5") < 0));
            assertThat(taken)
                    .hasSameSizeAs(terms.stream()
                            .filter(term -> term.supplyPoint().charAt(6) < '5')
                            .toList());
            sorter.takeAll(taken::add);
            assertThat(sorter.peek()).isNull();
        }
        assertThat(taken).isEqualTo(terms.stream().sorted(SupplyTerm.ORDER).toList());
    }

    /** Small months never fill the sorter, so nothing else would notice a field that is written and read in different orders. */
    @Test
    void everyKindOfRecordComesBackFromDiskAsItWas() {
        RecordRef subject = new RecordRef("202406-C1-1", "retailer", "C1");
        LocalDate start = LocalDate.of(2024, 5, 10);
        LocalDate end = LocalDate.of(2024, 6, 10);
        assertSurvives(new BilledUsage("09", 1, subject, start, end, 2, 3), BilledUsage::read);
        assertSurvives(new ReadingRow("09", 1, 2, start, end, 3, "no_contract", "why", "discarded"), ReadingRow::read);
        assertSurvives(
                new AuditFinding(FindingKind.GAP, subject, Yen.of(1), FindingKind.GAP.message(start, end)),
                AuditFinding::read);
        assertSurvives(new ContractSums.Sums("retailer", "C1", 1, 2), ContractSums.Sums::read);
        assertSurvives(new CoverageAudit.End("09", end), CoverageAudit.End::read);
        assertSurvives(new BankFileAudit.Written(BigInteger.TEN.pow(19), 2, 3), BankFileAudit.Written::read);
    }

    private static <T extends Sorter.Spillable> void assertSurvives(T item, Sorter.Reader<T> reader) {
        try (Sorter<T> sorter = new Sorter<>(Comparator.comparing(Object::toString), reader, 1)) {
            sorter.add(item);
            assertThat(sorter.peek()).isEqualTo(item).isNotSameAs(item);
        }
    }
}
