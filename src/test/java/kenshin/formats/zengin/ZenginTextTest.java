package kenshin.formats.zengin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZenginTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            さんぷる きょうこ | ｻﾝﾌﾟﾙ ｷﾖｳｺ
            サンプル　メアリー | ｻﾝﾌﾟﾙ ﾒｱﾘ-
            ｻﾝﾌﾟﾙ ｼﾞｭﾝﾍﾟｲ | ｻﾝﾌﾟﾙ ｼﾞﾕﾝﾍﾟｲ
            ァィゥェォッャュョヮヵヶ | ｱｲｳｴｵﾂﾔﾕﾖﾜｶｹ
            ｧｨｩｪｫｯｬｭｮ | ｱｲｳｴｵﾂﾔﾕﾖ
            をヲｦゐゑ | ｵｵｵｲｴ
            ヴゔ | ｳﾞｳﾞ
            カ゛ハ゜か\u3099 | ｶﾞﾊﾟｶﾞ
            アｰ－‐―−イ | ｱ-----ｲ
            ア・イ･ウ．エ | ｱ.ｲ.ｳ.ｴ
            abc ｘｙｚ ＡＢ０９（） | ABC XYZ AB09()
            '　サンプル ' | ｻﾝﾌﾟﾙ
            株式会社サンプル | ｶ)ｻﾝﾌﾟﾙ
            サンプル株式会社 | ｻﾝﾌﾟﾙ(ｶ
            サンプル　株式会社　ナラ | ｻﾝﾌﾟﾙ(ｶ)ﾅﾗ
            ㈱サンプル | ｶ)ｻﾝﾌﾟﾙ
            サンプル（有） | ｻﾝﾌﾟﾙ(ﾕ
            有限会社 サンプル | ﾕ)ｻﾝﾌﾟﾙ
            合同会社サンプル | ﾄﾞ)ｻﾝﾌﾟﾙ
            医療法人サンプル | ｲ)ｻﾝﾌﾟﾙ
            社会福祉法人サンプル | ﾌｸ)ｻﾝﾌﾟﾙ
            特定非営利活動法人サンプル | ﾄｸﾋ)ｻﾝﾌﾟﾙ
            """)
    void convertsToTheBanksAlphabet(String name, String expected) {
        assertThat(ZenginText.convert(name)).contains(expected);
        assertThat(ZenginText.unconvertible(name)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            見本 見タロウ | 見本
            株式会社髙﨑 | 髙﨑
            𠮷ダ | 𠮷
            ア\uD800\uDC00 | \uD800\uDC00
            ア①〜?é | ①〜?é
            '' | ''
            '　 ' | ''
            株式会社 | ''
            """)
    void namesWhatItCannotConvertAndNeverSubstitutes(String name, String unconvertible) {
        assertThat(ZenginText.convert(name)).isEmpty();
        assertThat(ZenginText.unconvertible(name)).isEqualTo(unconvertible);
    }

    @Test
    void nothingIsLeftOfVoicingMarksAloneWhenTheyAreCut() {
        assertThat(ZenginText.cut("ﾞﾞﾞ", 2)).isEmpty();
    }

    @Property(seed = "91", tries = 2000)
    void anyTextGivesTheAlphabetOrNothing(@ForAll("names") String name) {
        Optional<String> converted = ZenginText.convert(name);
        if (!ZenginText.unconvertible(name).isEmpty()) {
            assertThat(converted).isEmpty();
        }
        converted.ifPresent(text -> {
            assertThat(text).matches("[0-9A-Z ｱ-ﾝﾞﾟ().-]+");
            assertThat(ZenginText.convert(text)).contains(text);
        });
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.oneOf(
                Arbitraries.strings().all().ofMaxLength(3),
                Arbitraries.strings().withCharRange('\u3000', 'ヿ').ofMaxLength(6),
                Arbitraries.strings().withCharRange('！', 'ﾟ').ofMaxLength(4),
                Arbitraries.strings().withChars("㈱(株) ア").ofMaxLength(6));
    }
}
