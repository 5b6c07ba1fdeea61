package kenshin.console.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.console.view.ValueFormat;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.Yen;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void yenAreReadInEitherWidthAndNeverGuessed() {
        for (String typed : List.of("7500", "7,500", "７，５００", "７、５００円", "￥7,500")) {
            assertThat(Figures.yen(typed)).as(typed).contains(Yen.of(7_500));
        }
        for (String typed : List.of("7,50", "7.500", "1.000", "0", "-5", "1e3", "7 500", "9".repeat(13))) {
            assertThat(Figures.yen(typed)).as(typed).isEmpty();
        }
        assertThat(Figures.number("▲１．２３")).contains(new BigDecimal("-1.23"));
        assertThat(Figures.count("9999999999")).isEmpty();
    }

    @Test
    void aSecretIsMaskedOnceItIsTaken() {
        Field<String> account =
                new Field<String>("number", Field.Kind.TEXT, Message.of("form.yes"), Optional::of, List.of()).secret();
        account.read(Map.of("number", "7654321"));
        assertThat(account.inWords(new ValueFormat(Language.JA, ZoneId.of("Asia/Tokyo"))))
                .contains("****321");
    }
}
