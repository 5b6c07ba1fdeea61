package kenshin.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ItemIdsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"202406-C1-1", "CHG-K", "CHG-K#2", "CHG-#2-K", "OPN2-7#3", "REC-1-202406-C1-1#2", "WO-CHG#2-K"})
    void noEntryIsTakenForAPartAndEachPartLeadsBackToItsEntry(String entryId) {
        assertThat(ItemIds.isPart(entryId)).isFalse();
        assertThat(ItemIds.entryOf(entryId)).isEqualTo(entryId);
        assertThat(ItemIds.isPart(ItemIds.partOf(entryId, 12))).isTrue();
        assertThat(ItemIds.entryOf(ItemIds.partOf(entryId, 12))).isEqualTo(entryId);
    }
}
