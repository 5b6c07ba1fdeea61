package kenshin.console.view;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.core.Language;
import kenshin.core.Message;
import org.junit.jupiter.api.Test;

class ScreenWordingTest {
    @Test
    void aRemedyIsReworded() {
        assertThat(inJapanese("acts.instalments.bad_count", 36)).isEqualTo("回数は 1 から 36 までにしてください。");
    }

    @Test
    void datesMonthsAndPeriodsAreWrittenAsOnThePage() {
        assertThat(inJapanese("rating.month_already_billed", "2024-06", "202406-C1-1", "2024-05-10/2024-06-09"))
                .isEqualTo("2024年6月分はすでに請求書 202406-C1-1（2024年5月10日 〜 2024年6月9日）で請求済みです。");
        assertThat(inJapanese("ledger.to_be_debited", "2024-07-16")).isEqualTo("2024年7月16日に振替予定");
        assertThat(ScreenWording.of(Message.of("rating.work.period", "2024-05-10", "2024-06-09", 31), Language.EN))
                .isEqualTo("Period: 10 May 2024 to 9 Jun 2024, 31 days");
    }

    @Test
    void aFilesNameAndWhatSomebodyTypedStayAsTheyAre() {
        assertThat(inJapanese("table.bad_number", "kwh", "2024-06")).contains("「2024-06」");
        String names = "readings/2024-06.csv 2024-06-10.csv K-2024-06 2024-06-1 2024-13 2024-02-30";
        assertThat(new ScreenDates(Language.JA).within(names)).isEqualTo(names);
    }

    private static String inJapanese(String key, Object... arguments) {
        return ScreenWording.of(Message.of(key, arguments), Language.JA);
    }
}
