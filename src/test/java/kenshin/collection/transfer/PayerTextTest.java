package kenshin.collection.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.formats.zengin.BankReport.Payer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PayerTextTest {
    /** A word that could be chance has a ? after it. */
    @ParameterizedTest
    @CsvSource({
        "'', C12ﾔﾏﾀﾞ, '', C12",
        "'', ﾔﾏﾀﾞ-C12-, '', C12",
        "'', ｶ)ﾐﾎﾝ, 202406ｰC3ｰ1, 202406-C3-1",
        "'', ﾔﾏﾀﾞ0000000042, '', 0000000042",
        "'', 6ｶﾞﾂ ｺ-ﾎﾟ101, '', 6? 101?",
        "'', YAMADA42 SATO, '', YAMADA42 42? SATO?",
        "8111234567, ﾔﾏﾀﾞ, '', 8111234567",
        "12345, ｶ)ﾐﾎﾝ, '', 12345?"
    })
    void findsTheWordsThatMayNameAContract(String code, String name, String edi, String words) {
        assertThat(PayerText.tokensOf(new Payer(code, name, edi, "")))
                .extracting(token -> token.text() + (token.sure() ? "" : "?"))
                .containsExactly(words.split(" "));
    }

    @Test
    void aNameIsTheSameInEveryWayOfWritingIt() {
        assertThat(List.of(
                        PayerText.keyOf("みほん　しょうこ"), PayerText.keyOf("ﾐﾎﾝ/ｼｮｳｺ"), PayerText.bareKeyOf("0805ﾐﾎﾝ ｼﾖｳｺ")))
                .containsOnly("ﾐﾎﾝｼﾖｳｺ");
    }

    @ParameterizedTest
    @EnumSource
    void everyGroundIsExplained(Ground ground) {
        assertThat(Message.of("transfer.ground." + ground.code()).in(Language.JA))
                .isNotBlank();
    }
}
