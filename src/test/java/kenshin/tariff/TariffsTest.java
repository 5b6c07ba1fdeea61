package kenshin.tariff;

import static kenshin.rating.Fixtures.TARIFFS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import kenshin.core.Message;
import kenshin.rating.Fixtures;
import org.junit.jupiter.api.Test;

class TariffsTest {
    @Test
    void aCopiedFileConflictsInItsIdsAndConsignorCode() {
        Retailer copy = Fixtures.edited("tohoku", "retailer: tohoku", "retailer: copy");

        assertThat(TARIFFS.conflictsWith(copy))
                .map(Message::key)
                .containsExactly("tariff.plan_taken", "tariff.scheme_taken", "tariff.consignor_taken");
        assertThatIllegalArgumentException().isThrownBy(() -> TARIFFS.with(copy));
    }

    @Test
    void theSameConsignorCodeAtAnotherBankIsNoConflict() {
        assertThat(TARIFFS.conflictsWith(Fixtures.edited("tohoku", "0000000003\"", "0000000001\"")))
                .isEmpty();
    }

    @Test
    void aRetailersNewFileReplacesItsOldOneWhole() {
        Tariffs replaced = TARIFFS.with(Fixtures.edited("tohoku", "tohoku-soft:", "tohoku-new:"));

        assertThat(replaced.retailers()).map(Retailer::id).containsExactly("hokkaido", "kansai", "kyushu", "tohoku");
        assertThat(replaced.plan("tohoku-soft")).isEmpty();
        assertThat(replaced.retailerOfPlan("tohoku-new").map(Retailer::id)).contains("tohoku");
        assertThat(TARIFFS.plan("tohoku-soft")).isPresent();
    }
}
