package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.junit.jupiter.api.Test;

/** Each act from its form, in Japanese. Every contract has a bill for May of the same amount in the bank file. */
class DeskFormsTest {
    @OnBothDatabases
    void aClerkDoesEveryActWithoutAnIdOrACommand(Installation kenshin) {
        Office.withInput(kenshin)
                .write("charges/a.csv", "reference,contract_id,date,amount,description", "K1,C3,2024-06-05,1100,再発行")
                .write("payments/a.csv", "reference,contract_id,date,amount", "P1,C4,2024-06-05,500");
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor visitor = office.as("clerk");
            visitor.page("/?lang=ja");
            Clerk clerk = new Clerk(visitor);

            assertThat(done(clerk, "waive", "C3", "charge", option(visitor, "waive", "C3", "臨時請求")))
                    .contains("臨時請求 を免除", "1,100 円減ります");
            String payment = option(visitor, "move-payment", "C4", "振込入金");
            assertThat(clerk.fill("move-payment", "C4", "payment", payment, "payer_search", "いない")
                            .text())
                    .contains("該当する組合員がいません");
            assertThat(clerk.fill("move-payment", "C4", "payment", payment, "payer_search", "高橋")
                            .text())
                    .contains("髙橋 見本（契約 C2）");
            assertThat(done(clerk, "move-payment", "C4", "payment", payment, "payer_search", "高橋", "payer", "C2"))
                    .contains("500 円を契約 C2 の入金に付け替えました");
            done(clerk, "reverse", "C2", "entry", option(visitor, "reverse", "C2", "振込入金"));
            assertThat(clerk.fill("instalments", "C1", "count", "９９").text()).contains("回数は 1 から 36 まで");
            assertThat(done(clerk, "instalments", "C1", "count", "３")).contains("3 回払い");
            done(clerk, "write-off", "C3", "debt", option(visitor, "write-off", "C3", "2024年6月分"));
            assertThat(clerk.fill("penalty", "C1").text()).contains("1 か月分以上");
            done(clerk, "penalty", "C1", "kwh-2024-05", "１，０００");
            done(clerk, "estimate", "C4", "start", "2024-05-10", "read", "令和6年6月10日", "basis", "previous_month");
            assertThat(clerk.fill("cancel", "202405-C2-1", "reading", "discard").text())
                    .contains("破棄する（この期間は請求しない）");
            assertThat(done(clerk, "cancel", "202405-C2-1", "reading", "discard"))
                    .contains("振替データを作り直してください", "赤伝");

            actOnTheBankFileAndTheMonth(clerk);

            assertThat(office.audit())
                    .contains(
                            "clerk waive",
                            "clerk move-payment",
                            "clerk reverse",
                            "clerk instalments",
                            "clerk write-off",
                            "clerk penalty",
                            "clerk estimate",
                            "clerk cancel",
                            "clerk sent",
                            "clerk undo-sent",
                            "clerk rebuild",
                            "clerk not-sent",
                            "clerk close",
                            "clerk reopen");
            kenshin.run("reconcile --month 2024-06 --today 2024-06-10").expect(0);
        }
    }

    @OnBothDatabases
    void aReissuedResultIsPickedFromTheRefusedFiles(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            kenshin.answer(Office.BANK_FILE, debit -> debit.customerNumber() == 2)
                    .nightly("2024-07-18");
            kenshin.answer(Office.BANK_FILE, debit -> false)
                    .nightly("2024-07-19")
                    .expect(1);
            Visitor visitor = office.as("clerk");
            office.today = LocalDate.of(2024, 7, 19);
            visitor.page("/?lang=ja");
            String result = option(visitor, "replace-result", Office.BANK_FILE, Office.BANK_FILE);
            assertThat(done(new Clerk(visitor), "replace-result", Office.BANK_FILE, "result", result))
                    .contains("新たに振替済み 1 件")
                    .doesNotContain("振替できなかったもの");
        }
    }

    @Test
    void aTrialGoesLive() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            kenshin.run("trial --reason parallel").expect(0);
            Office.withInput(kenshin).nightly("2024-06-10").expect(3);
            try (Office office = new Office(kenshin)) {
                Visitor visitor = office.as("clerk");
                assertThat(visitor.page("/runs?lang=ja").html()).contains("/forms/go-live");
                assertThat(done(new Clerk(visitor), "go-live", "", "first", "2024年6月"))
                        .contains("kenshin が収納します")
                        .doesNotContain("試行（並行稼働）中です");
            }
        }
    }

    private static void actOnTheBankFileAndTheMonth(Clerk clerk) {
        Visitor visitor = clerk.visitor();
        String file = Office.BANK_FILE;
        done(clerk, "sent", file);
        assertThat(visitor.page("/bank/" + file).html())
                .contains("/forms/undo-sent")
                .doesNotContain("/forms/rebuild");
        done(clerk, "undo-sent", file);
        done(clerk, "rebuild", file);
        assertThat(visitor.page("/bank/" + file).text()).contains("作成済み");
        done(clerk, "not-sent", file);
        done(clerk, "close", "2024-05");
        assertThat(visitor.page("/months/2024-05").text()).contains("締め済み");
        done(clerk, "reopen", "2024-05");
    }

    /** The id behind the first option that has these words. */
    static String option(Visitor visitor, String form, String subject, String words) {
        return visitor.page("/forms/" + form + "?for=" + subject)
                .all("type=\"radio\"[^>]* value=\"([^\"]*)\"[^>]*>\\s*<span>[^<]*" + words)
                .get(0);
    }

    private static String done(Clerk clerk, String form, String subject, String... answers) {
        clerk.visitor().page("/forms/" + form + "?for=" + subject);
        Visitor.Answer effect = clerk.fill(form, subject, answers);
        assertThat(effect.text()).doesNotContainPattern("--[a-z]|「kenshin|(CHG|PAY|REV|MOV|PEN|CN)-");
        return clerk.visitor().follow(clerk.confirm(effect)).text();
    }
}
