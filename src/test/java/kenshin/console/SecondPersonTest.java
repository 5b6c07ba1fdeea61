package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class SecondPersonTest {
    @OnBothDatabases
    void aWriteOffWaitsForAnotherOperatorAcrossARestart(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            kenshin.run("user second-person write-off refund --reason policy").expect(0);
            Visitor asker = office.as("clerk");
            asker.page("/?lang=ja");
            Clerk clerk = new Clerk(asker);
            Map<String, String> before = kenshin.books();
            assertThat(clerk.carryOut("write-off", "C1", "debt", "all").text()).contains("承認を申請しました", "承認待ちの申請が 1 件");
            assertThat(clerk.confirm(clerk.fill("write-off", "C1", "debt", "all"))
                            .text())
                    .contains("すでに承認待ち");
            clerk.carryOut("write-off", "C3", "debt", "all");
            assertThat(asker.post(requests(asker).get(0) + "/approve")
                            .expect(409)
                            .text())
                    .contains("自分の申請は承認できません");
            assertThat(kenshin.books()).isEqualTo(before);
            assertThat(asker.upload(asker.token(), "payments", "a.csv", "x")
                            .expect(409)
                            .text())
                    .contains("アップロードできません");
            clerk.carryOut("instalments", "C3", "count", "2");
        }
        List.of("clerk", "auditor").forEach(new Users(kenshin.storage().home())::remove);
        try (Office office = new Office(kenshin)) {
            office.users.add("chief", Role.OPERATOR, () -> Office.PASSWORD);
            Visitor chief = office.as("chief");
            List<String> requests = requests(chief);
            assertThat(chief.page(requests.get(0)).text())
                    .contains("Asked by clerk", "asked by phone", "Once confirmed");
            assertThat(chief.post(requests.get(0) + "/approve").expect(302).location())
                    .startsWith("/members/C1?");
            chief.post(requests.get(0) + "/approve").expect(404);

            assertThat(chief.page(requests.get(1)).html())
                    .contains("no longer the one")
                    .doesNotContain("/approve\"");
            chief.post(requests.get(1) + "/approve").expect(409);
            assertThat(chief.follow(chief.post(requests.get(1) + "/drop", "reason", "agreed instalments"))
                            .text())
                    .contains("declined", "Nothing awaits");
            new Clerk(chief).carryOut("write-off", "C3", "debt", "all");
            assertThat(chief.follow(chief.post(requests(chief).get(0) + "/drop", "reason", "a slip"))
                            .text())
                    .contains("withdrawn");

            assertThat(office.audit())
                    .containsOnlyOnce(
                            "chief write-off",
                            "chief approval-grant",
                            "chief approval-decline",
                            "chief approval-withdraw")
                    .contains("clerk approval-ask")
                    .doesNotContain("clerk write-off");
        }
    }

    /** At the prices of {@link EditedCoop}. */
    @OnBothDatabases
    void noFormChangesAnAccountOrRefundsWithoutTheSecondPerson(Installation kenshin) {
        try (Office office = EditedCoop.afterMay(kenshin, 4)) {
            Clerk clerk = new Clerk(office.as("clerk"));
            for (String id : List.of("C2", "C3", "C4")) {
                clerk.carryOut(
                        "change-address", id, "from", "2024-06-01", "name", "画面", "address", "旧住所 " + id.substring(1));
            }
            clerk.carryOut("record-payment", "C1", "date", "2024-06-10", "amount", "9000", "reference", "P1");
            kenshin.edit("contracts/all.csv", "見本 2,", "台帳,")
                    .edit("contracts/all.csv", "見本 3,", "台帳,")
                    .edit("contracts/all.csv", "見本 4,", "台帳,")
                    .edit("contracts/all.csv", ",0000002,", ",0000222,")
                    .edit("contracts/all.csv", ",0000003,", ",0000333,")
                    .run("import --input INPUT")
                    .expect(3);
            kenshin.run("user second-person account-change refund --reason policy")
                    .expect(0);

            clerk.carryOut(
                    "change-account",
                    "C1",
                    "from",
                    "2024-06-10",
                    "payment_method",
                    "debit",
                    "bank_code",
                    "0009",
                    "branch_code",
                    "001",
                    "account_type",
                    "1",
                    "account_number",
                    "0000111",
                    "account_holder",
                    "ミホン");
            clerk.carryOut("settle-conflict", "C2", "right", "master");
            clerk.carryOut("settle-conflict", "C3", "right", "console");
            clerk.carryOut("record-refund", "C1", "date", "2024-06-10", "amount", "500", "reference", "R1");
            assertThat(clerk.carryOut("settle-conflict", "C4", "right", "master")
                            .text())
                    .as("only a name")
                    .contains("台帳");

            Supplier<String> pages = () -> Stream.of("C1", "C2", "C3")
                    .map(id -> clerk.visitor().page("/members/" + id).text())
                    .collect(Collectors.joining());
            assertThat(pages.get()).doesNotContain("****111", "****222", "****333");
            assertThat(kenshin.export("balances").get(0).get("balance")).isEqualTo("-1500");

            office.users.add("chief", Role.OPERATOR, () -> Office.PASSWORD);
            Visitor chief = office.as("chief");
            assertThat(requests(chief))
                    .hasSize(4)
                    .allSatisfy(request -> chief.post(request + "/approve").expect(302));
            assertThat(pages.get()).contains("****111", "****222", "****333");
            assertThat(kenshin.export("balances").get(0).get("balance")).isEqualTo("-1000");
        }
    }

    private static List<String> requests(Visitor visitor) {
        return visitor.page("/approvals").all("href=\"(/approvals/[^\"]+)\"");
    }
}
