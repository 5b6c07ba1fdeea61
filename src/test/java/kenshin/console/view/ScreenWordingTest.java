package kenshin.console.view;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.core.Language;
import kenshin.core.Message;
import org.junit.jupiter.api.Test;

class ScreenWordingTest {
    @Test
    void aRemedyIsRewordedOrElseItsCommandIsLeftOut() {
        assertThat(ScreenWording.plain(Message.of("acts.instalments.bad_count", 36), Language.JA))
                .isEqualTo("回数は 1 から 36 までにしてください。");
        assertThat(ScreenWording.plain(Message.of("acts.is_an_invoice", "--x"), Language.JA))
                .isEqualTo("--x は請求書です。");
    }
}
