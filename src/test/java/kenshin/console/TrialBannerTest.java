package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class TrialBannerTest {
    @OnBothDatabases
    void aTrialsPagesSaySo(Installation kenshin) {
        kenshin.run("trial --reason parallel").expect(0);
        Office.withInput(kenshin).nightly("2024-06-10").expect(3);
        try (Office office = new Office(kenshin)) {
            Visitor clerk = office.as("clerk");
            assertThat(clerk.page("/?lang=en").text()).contains("This is a trial.");
            assertThat(clerk.page("/invoices?lang=ja").text()).contains("試行（並行稼働）中です。");
        }
    }
}
