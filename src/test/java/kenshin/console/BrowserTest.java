package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.springframework.web.util.UriUtils;

/** Chromium is slow to start, so the tests share one. */
class BrowserTest {
    @TempDir
    static Path profile;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(profile);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void forget() {
        browser.forget();
    }

    @Test
    void everyKindOfPageIsAccessibleAndPlainOnADesktopAndAPhone() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2);
                Office office = Tour.office(kenshin)) {
            Tour tour = new Tour(browser, office);
            tour.walk();
            assertThat(tour.faults).isEmpty();
            assertThat(tour.unvisitedRoutes()).as("pages to add to the Tour").isEmpty();
        }
    }

    @Test
    void theCheckOfAPageFindsEachKindOfFault() {
        browser.open(URI.create("data:text/html,"
                + UriUtils.encode("<input><p style='width:500px'>2024-06-10 acts.no_entry H1-2 --anyway", "UTF-8")));

        assertThat(String.join("\n", browser.faults("bad")))
                .contains(
                        "375 px: label",
                        "1280 px: label",
                        "375 px: the page scrolls",
                        "a date",
                        "a message key",
                        "a hold",
                        "a command")
                .doesNotContain("1280 px: the page scrolls");
    }

    @OnBothDatabases
    void aClerkRerunsReleasesAndRebillsByKeyboard(Installation kenshin) {
        Office.withInput(kenshin)
                .withChunksOf(2)
                .failingAt("Billing", 1)
                .nightly("2024-06-10")
                .expect(1);
        kenshin.withChunksOf(0);
        try (Office office = new Office(kenshin)) {
            browser.open(office.console.address().resolve("/login?lang=en"));
            browser.type("[name=username]", "clerk", Keys.TAB, Office.PASSWORD, Keys.ENTER);

            browser.see("did not finish");
            browser.choose("Skip to the content");
            browser.choose("did not finish");
            browser.see("The test pulled the plug");
            browser.choose("Rerun");
            browser.see("Some records were held");
            assertThat(office.juneTotals("C1")).containsExactly("7225");

            browser.choose("Back to Today");
            browser.see("Usage has jumped");
            browser.choose("Usage has jumped");
            browser.see("Remedy");
            browser.choose("Review");
            browser.see("The reading is right as it is");
            browser.type("#release [name=reason]", "A new kiln", Keys.ENTER);
            browser.see("Rows that cannot be read");
            browser.choose("Bill now");
            browser.see("Done.");
            // 891 + 66,184 of energy + 6,266 of fuel − 4,680 − 55, and 9,074 of levy.
            assertThat(office.juneTotals("C2")).containsExactly("77680");

            kenshin.write("readings/june-fixed.csv", Office.READINGS, Office.june(1, "300"))
                    .run("import --input INPUT");
            browser.choose("Members");
            browser.see("Account holder");
            browser.type("[name=q]", "さんぷるいち", Keys.ENTER);
            browser.see(Office.MARKUP);
            browser.open(office.console.address().resolve("/members/C1"));
            browser.choose("202406-C1-1");
            browser.see("Working");
            browser.choose("Price again");
            // 891 + 6,246 + 723 − 540 − 55, and 1,047 of levy, make 8,312.
            browser.see("Rebill for +1,087 yen");
            browser.type("#confirm [name=reason]", "Misread", Keys.ENTER);
            browser.see("Done.");

            assertThat(office.juneTotals("C1")).containsExactly("7225", "8312");
            assertThat(office.audit()).containsExactlyInAnyOrder("clerk rerun", "clerk release", "clerk rebill");
            assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("status of 503"));
        }
    }
}
