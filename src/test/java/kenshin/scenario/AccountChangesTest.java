package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class AccountChangesTest {
    @OnBothDatabases
    void eachChangeOfAccountIsAuditedOnceAndMasked(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 6);
        coop.run("import --input INPUT", 0);
        String[] master = {
            Coop.member(1).replace(",0000001,", ",7654321,"),
            Coop.member(2).replaceFirst("debit,.*", "transfer,,,,,"),
            Coop.member(3).replace("ミホン タロウ", "ミホン ハナコ"),
            Coop.member(4, 4, "2020-01-01", "2024-07-01"),
            Coop.member(4, 4, "2024-07-01", "").replace(",0009,", ",0001,"),
            Coop.member(5).replace("30A", "40A"),
            Coop.member(6),
            Coop.member(7)
        };
        coop.contracts("all", master).run("import --input INPUT", 0);
        master[6] = Coop.member(6).replace("見本 太郎", "見本 次郎");
        coop.contracts("all", master).run("import --input INPUT", 0);
        master[1] = Coop.member(2);
        coop.contracts("all", master).run("import --input INPUT", 0);

        assertThat(coop.export("audit", "operator action")).containsOnly("tester account-change");
        assertThat(coop.export("audit", "subject reason"))
                .containsExactlyInAnyOrder(
                        "C1 2020-01-01 0009-001-****001 → 0009-001-****321 contracts/all.csv:2",
                        "C2 2020-01-01 0009-001-****002 → transfer contracts/all.csv:3",
                        "C3 2020-01-01 0009-001-****003 ミホン タロウ → 0009-001-****003 ミホン ハナコ contracts/all.csv:4",
                        "C4 2024-07-01 0009-001-****004 → 0001-001-****004 contracts/all.csv:6",
                        "C2 2020-01-01 transfer → 0009-001-****002 contracts/all.csv:3");
    }
}
