package kenshin.console;

import static kenshin.console.EditedCoop.act;
import static kenshin.console.EditedCoop.afterMay;
import static kenshin.console.EditedCoop.holds;
import static kenshin.console.EditedCoop.inJapanese;
import static kenshin.console.EditedCoop.totals;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** At the prices of {@link EditedCoop}. */
class MasterEditsTest {
    private static final String NEW_ACCOUNT = "5550123";

    @OnBothDatabases
    void editsOfContractsAreBilledAndOutlastAMasterThatIsSentAgain(Installation kenshin) {
        try (Office office = afterMay(kenshin, 7)) {
            Visitor visitor = inJapanese(office);
            Clerk clerk = new Clerk(visitor);

            editSevenAndAddOne(visitor, clerk);
            // The bank file has C3's old account, which only the edit excuses.
            kenshin.run("reconcile --month 2024-07").expect(0);

            kenshin.edit("contracts/all.csv", "見本 2,", "改姓 2,")
                    .edit("contracts/all.csv", "見本 5,", "台帳 五,")
                    .edit("contracts/all.csv", "見本 6,", "台帳 六,")
                    .edit("contracts/all.csv", "0009,001,1,0000003", "0005,002,1,7770123")
                    .write(
                            "readings/june.csv",
                            Office.READINGS,
                            Office.june(2, "200"),
                            Office.june(5, "200"),
                            Office.june(7, "200"));
            assertThat(kenshin.nightly("2024-06-10").expect(3).text())
                    .contains(
                            "behind on contract C1 (End of supply, Address)",
                            "behind on contract C2 (Plan)",
                            "behind on contract C7")
                    .doesNotContain("contract C4");
            assertThat(totals(kenshin, "2024-06")).containsExactly("C1 4200", "C2 5500", "C4 7500", "C7 7610");
            assertThat(holds(kenshin))
                    .containsExactlyInAnyOrder("edit_conflict", "edit_conflict", "edit_conflict", "contract_rejected");
            assertThat(visitor.page("/members/C2").text()).contains("改姓 2");

            act(clerk, "settle-conflict", "C5", "right", "master");
            act(clerk, "settle-conflict", "C6", "right", "console");
            kenshin.edit("contracts/all.csv", "見本 4,", "改姓 4,")
                    .edit("contracts/all.csv", "7770123", NEW_ACCOUNT)
                    .nightly("2024-06-10")
                    .expect(0);
            assertThat(totals(kenshin, "2024-06")).contains("C5 7500");
            assertThat(visitor.page("/members/C5").text()).contains("台帳 五").doesNotContain("画面 五");
            assertThat(visitor.page("/edits").text())
                    .contains("台帳 六 画面 六", "一律 お得")
                    .doesNotContain("C3", "C4", "C5", "C10");
            assertThat(visitor.page("/edits/csv").html())
                    .contains("料金プラン,2024-04-10,一律,お得", "****123")
                    .doesNotContain(NEW_ACCOUNT);
            assertThat(kenshin.export("audit").toString())
                    .contains("edit-contract", "****123")
                    .doesNotContain(NEW_ACCOUNT);
            kenshin.run("reconcile --month 2024-05").expect(0);
        }
    }

    private static void editSevenAndAddOne(Visitor visitor, Clerk clerk) {
        assertThat(act(clerk, "move-out", "C1", "end", "2024-06-10", "kwh", "100", "address", "転居先 2-2"))
                .contains("供給終了日：なし → ", "旧住所 1 → 転居先 2-2", "4,200 円を請求します");
        assertThat(act(clerk, "change-plan", "C2", "from", "2024-04-10", "plan", "cheap", "size", "30A"))
                .contains("一律 → お得", "7,500 円から 5,500 円");
        assertThat(clerk.fill("change-account", "C3", account("123456789")).html())
                .contains("role=\"alert\"")
                .doesNotContain("123456789");
        Visitor.Answer account = clerk.fill("change-account", "C3", account(NEW_ACCOUNT));
        assertThat(account.text()).contains("****003 ミホン → 普通 0005-002-****123", "振替データに入っています");
        assertThat(account.html() + visitor.follow(clerk.confirm(account)).html())
                .doesNotContain(NEW_ACCOUNT);
        act(clerk, "enter-reading", "C4", "period_start", "2024-05-10", "reading_date", "2024-06-10", "kwh", "200");
        act(clerk, "move-out", "C4", "end", "2024-06-01", "kwh", "50", "address", "誤った転居先");
        assertThat(act(clerk, "take-back-move-out", "C4")).contains("最終の検針値を破棄");
        act(clerk, "change-address", "C5", "from", "2024-06-01", "name", "画面 五", "address", "旧住所 5");
        act(clerk, "change-address", "C6", "from", "2024-06-01", "name", "画面 六", "address", "旧住所 6");
        act(clerk, "change-options", "C7", "from", "2024-06-01", "option-paper", "true");
        assertThat(clerk.fill("new-member", "", newMember("C8", 2)).text())
                .contains("C2")
                .doesNotContain("理由");
        act(clerk, "new-member", "", newMember("C9", 1));
        act(clerk, "new-member", "", newMember("C10", 10));
        assertThat(clerk.fill(
                                "change-account",
                                "C10",
                                "from",
                                "2024-06-10",
                                "payment_method",
                                "debit",
                                "bank_code",
                                "9900",
                                "branch_code",
                                "12340",
                                "account_number",
                                "56789011",
                                "account_holder",
                                "ミホン")
                        .text())
                .contains("9900-234-****901");
        act(clerk, "remove-member", "C10");
    }

    private static String[] account(String number) {
        return new String[] {
            "from",
            "2024-06-10",
            "payment_method",
            "debit",
            "bank_code",
            "5",
            "branch_code",
            "002",
            "account_type",
            "1",
            "account_number",
            number,
            "account_holder",
            "ミホン"
        };
    }

    private static String[] newMember(String id, int point) {
        return Stream.concat(
                        Stream.of(account(NEW_ACCOUNT)),
                        Stream.of(
                                "contract_id",
                                id,
                                "supply_point",
                                Office.point(point),
                                "start_date",
                                "2024-06-10",
                                "plan",
                                "flat",
                                "size",
                                "40A",
                                "name",
                                "見本 新"))
                .toArray(String[]::new);
    }
}
