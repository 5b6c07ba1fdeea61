package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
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

    private static List<String> requests(Visitor visitor) {
        return visitor.page("/approvals").all("href=\"(/approvals/[^\"]+)\"");
    }
}
