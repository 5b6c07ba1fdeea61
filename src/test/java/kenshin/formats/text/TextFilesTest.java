package kenshin.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import kenshin.formats.table.TableFixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    private static final String NAMES = "name\n髙橋 山﨑 ①㈱ ﾔﾏﾀﾞ\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "windows-31j,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false"
    })
    void namesSurviveEveryEncoding(String charset, boolean mark) {
        assertThat(TextFiles.decode(((mark ? "\uFEFF" : "") + NAMES).getBytes(Charset.forName(charset))))
                .isEqualTo(NAMES);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,𠮷田 〜",
        "UTF-8,José",
        "UTF-8,Гоне Латони",
        "UTF-8,林",
        "windows-31j,ﾐｷ",
        "windows-31j,渡邊 齋藤",
        "windows-31j,山﨑"
    })
    void theLastLineDecidesToo(String charset, String name) {
        String text = "plain ascii\n".repeat(20_000) + name;
        assertThat(TextFiles.decode(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "610a620a81200a, 3 table.bad_encoding",
        "efbbbf610d0aff, 2 table.bad_encoding",
        "fffe610062, 1 table.bad_encoding",
        "e5b1b1e794b00a8e5293630a, 2 table.mixed_encoding",
        "610aa4e4a4dea4c0, 2 table.other_encoding",
        "52656ee965, 1 table.other_encoding",
        "fffe000061000000, 0 table.other_encoding"
    })
    void bytesThatWouldBeGarbledAreRefusedWithTheirLine(String hex, String fault) {
        assertThat(TableFixtures.refusal(() -> TextFiles.decode(HexFormat.of().parseHex(hex))))
                .containsExactly(fault);
    }
}
