package kenshin.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CellTextTest {
    @Test
    void separateMarksAreJoinedAndANoBreakSpaceIsASpace() {
        assertThat(CellText.clean("ヤマタ\u3099\u00A0Zoe\u0308")).isEqualTo("ヤマダ Zoë");
    }

    @Test
    void aKanjiThatUnicodeWouldUnifyIsKept() {
        assertThat(CellText.clean("\uFA19田")).isEqualTo("\uFA19田");
    }
}
