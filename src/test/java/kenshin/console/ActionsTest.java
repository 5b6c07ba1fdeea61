package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.store.Database;

class ActionsTest {
    @OnBothDatabases
    void aHoldIsDecidedOnlyAsItWasShownAndWithAReason(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            String jump = "/holds/" + office.holdId("usage_above_limit");
            String row = "/holds/" + office.holdId("unreadable_row");
            // May's 260 kWh ÷ 30 days × 31 days.
            String choice = "previous_month 269";
            assertThat(clerk.page(jump).field("choice")).isEqualTo(choice);

            clerk.post(jump + "/release", "held", "usage_above_limit", "reason", "　")
                    .expect(409);
            clerk.post(jump + "/release", "held", "total_above_limit", "reason", "seen")
                    .expect(409);
            clerk.post(row + "/release", "held", "unreadable_row", "reason", "seen")
                    .expect(409);
            clerk.post(
                            jump + "/estimate",
                            "held",
                            "usage_above_limit",
                            "reason",
                            "agreed",
                            "choice",
                            "previous_month 268")
                    .expect(409);
            assertThat(office.audit()).isEmpty();

            clerk.post(jump + "/estimate", "held", "usage_above_limit", "reason", "agreed", "choice", choice)
                    .expect(302);
            clerk.post(row + "/discard", "held", "unreadable_row", "reason", "not ours")
                    .expect(302);
            clerk.post(row + "/discard", "held", "unreadable_row", "reason", "twice")
                    .expect(409);
            assertThat(clerk.follow(clerk.post("/runs", "command", "bill")).text())
                    .contains("Done.");

            assertThat(kenshin.export("invoices --month 2024-06"))
                    .extracting(invoice -> invoice.get("kwh"))
                    .containsExactly("260", "269", "260");
            assertThat(office.audit()).containsExactlyInAnyOrder("clerk estimate", "clerk discard");
            assertThat(clerk.page("/holds").text()).contains("Nothing is held");
            assertThat(kenshin.home().resolve("out/monitoring/bill.json")).exists();
        }
    }

    @OnBothDatabases
    void aRebillAppliesTheDifferenceThatWasShownOrAsksAgain(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            correct(kenshin, "300");
            Visitor.Answer stale = clerk.page("/rebill?month=2024-06");
            correct(kenshin, "200");

            Visitor.Answer refusal = confirm(clerk, stale);
            assertThat(refusal.text()).contains("no longer the one that was shown");
            assertThat(office.juneTotals("C1")).containsExactly("7225");

            // The acceptance bills for 260 and for 200 kWh are 7,225 and 5,596 yen.
            Visitor.Answer fresh =
                    clerk.page(refusal.all("href=\"(/rebill[^\"]*)\"").get(0));
            assertThat(fresh.text()).contains("Rebill for -1,629 yen");
            assertThat(confirm(clerk, fresh).text()).contains("Done.", "-1,629");
            assertThat(confirm(clerk, fresh).text()).contains("nothing was rebilled");
            assertThat(office.juneTotals("C1")).containsExactly("7225", "5596");
            assertThat(office.audit()).containsExactly("clerk rebill");
        }
    }

    @OnBothDatabases
    void aBankFileLeavesOnlyIntactUnansweredAndOnRecord(Installation kenshin) throws IOException {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            String page = "/bank/" + Office.BANK_FILE;
            Path file = kenshin.home().resolve("out/debit").resolve(Office.BANK_FILE);
            byte[] written = Files.readAllBytes(file);

            assertThat(clerk.post(page + "/download").expect(200).response().body())
                    .isEqualTo(written);
            assertThat(clerk.page(page).text()).contains("Downloaded 10 Jun 2024 09:00 clerk");
            clerk.get(page + "/download").expect(405);

            Files.write(file, Arrays.copyOf(written, 122));
            assertThat(clerk.post(page + "/download").expect(409).text()).contains("altered");
            Files.write(file, written);
            kenshin.run("debit --date 2024-07-16 --not-sent kyushu --reason late")
                    .expect(0);
            assertThat(clerk.post(page + "/download").expect(409).text()).contains("must not go to the bank");

            assertThat(office.audit()).containsExactlyInAnyOrder("clerk download", "tester not-sent");
        }
    }

    @OnBothDatabases
    void anUploadJoinsTheInputOnlyOnceCheckedAndConfirmed(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            String token = clerk.token();
            String content = Office.READINGS + "\n" + Office.june(4, "200") + "\n" + Office.june(9, "many") + "\n";
            Path readings = kenshin.input().resolve("readings");

            for (String name : List.of("../up.csv", "a/b.csv", ".a.csv", "NUL.csv", "=1.csv", "a.exe", "readme.csv")) {
                clerk.upload(token, "readings", name, content).expect(409);
            }
            clerk.upload(token, "..", "a.csv", content).expect(409);
            clerk.upload(token, "readings", "a.csv", "x".repeat((1 << 20) + 1)).expect(413);
            clerk.upload(token, "readings", "a.csv", "x".repeat(2 << 20)).expect(413);

            String unfit =
                    clerk.upload(token, "tariffs", "new.yaml", "retailer: [").location();
            assertThat(clerk.settled(unfit).text()).contains("cannot be imported", "new.yaml");
            clerk.post(unfit + "/confirm").expect(409);
            assertThat(kenshin.input().resolve("tariffs/new.yaml")).doesNotExist();

            String dropped =
                    clerk.upload(token, "readings", "late.csv", content).location();
            clerk.settled(dropped);
            clerk.post(dropped + "/cancel").expect(302);

            String fit =
                    clerk.upload(token, "readings", "june (2).csv", content).location();
            assertThat(clerk.settled(fit).text()).contains("Line 3", "many");
            assertThat(readings.toFile().list()).containsExactlyInAnyOrder("may.csv", "june.csv");
            clerk.post(fit + "/confirm").expect(302);
            assertThat(readings.resolve("june (2).csv")).hasContent(content);
            assertThat(kenshin.home().resolve(".console").toFile().list()).noneMatch(name -> name.startsWith("upload"));

            clerk.follow(clerk.post("/runs", "command", "nightly"));
            assertThat(office.juneTotals("C4")).containsExactly("5596");
            assertThat(office.audit()).containsExactly("clerk upload");
        }
    }

    @OnBothDatabases
    void whileAnotherRunHasTheLockNothingIsChangedAndThePageSaysWhoseItIs(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            String release = "/holds/" + office.holdId("usage_above_limit") + "/release";
            Database night = kenshin.storage().openToWrite("nightly pid=1 since=2024-06-10T02:00:05 by=cron");
            try (night) {
                String said = "“Nightly run” has been at work since 02:00, started by cron.";
                assertThat(clerk.post(release, "held", "usage_above_limit", "reason", "seen")
                                .expect(503)
                                .text())
                        .contains(said, "Nothing was changed");
                assertThat(clerk.follow(clerk.post("/runs", "command", "bill")).text())
                        .contains(said);
                if (kenshin.kind() == DatabaseKind.H2) {
                    assertThat(clerk.get("/holds").expect(503).html()).contains("http-equiv=\"refresh\"", said);
                } else {
                    clerk.page("/holds");
                }
            }
            assertThat(clerk.settled("/holds").text()).contains("Usage has jumped");
            assertThat(office.audit()).isEmpty();
        }
    }

    @OnBothDatabases
    void aMonthThatIsOutOfBalanceShowsOnTheFirstPage(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            assertThat(clerk.page("/reconciliation").text())
                    .contains("June 2024 balanced")
                    .doesNotContain("out of balance");
            kenshin.tamper("update invoice set total_sen = total_sen + 100 where invoice_no = '202406-C1-1'");

            assertThat(clerk.follow(clerk.post("/reconciliation/2024-06")).text())
                    .contains("It failed");

            assertThat(clerk.page("/reconciliation").text()).contains("June 2024 out of balance");
            Visitor.Answer report = clerk.page(
                    clerk.page("/").all("href=\"(/reconciliation/[^\"]+)\"").get(0));
            assertThat(report.text()).contains("202406-C1-1");
            assertThat(report.response().headers().allValues("Content-Security-Policy"))
                    .singleElement()
                    .asString()
                    .contains("default-src 'none'", "sandbox");
        }
    }

    private static void correct(Installation kenshin, String kwh) {
        kenshin.write("readings/june-" + kwh + ".csv", Office.READINGS, Office.june(1, kwh))
                .nightly("2024-06-10")
                .expect(3);
    }

    private static Visitor.Answer confirm(Visitor clerk, Visitor.Answer preview) {
        return clerk.follow(
                clerk.post("/rebill", "month", "2024-06", "seal", preview.field("seal"), "reason", "misread"));
    }
}
