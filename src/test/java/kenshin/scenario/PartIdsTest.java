package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class PartIdsTest {
    @OnBothDatabases
    void aReferenceThatLooksLikeAPartIsAnEntryOfItsOwn(Installation kenshin) {
        String columns = "reference,contract_id,date,amount,description";
        Coop coop = Coop.of(kenshin, 2).table("charges/first", columns, "K,C1,2024-06-01,2000,工事費");
        coop.run("import --input INPUT", 0);
        coop.run("instalments C1 --count 2 --reason agreed", 0);
        coop.table("charges/more", columns, "K#2,C1,2024-06-02,300,工事費", "K#3,C2,2024-06-03,500,工事費")
                .run("import --input INPUT", 0);
        coop.run("waive K#2 --reason mistaken", 0);

        assertThat(coop.balances()).containsExactly("C1 2000", "C2 500");
        assertThat(coop.run("write-off C1 --item CHG#3-K --reason lost", 0).out())
                .contains("CHG#3-K");
        assertThat(coop.balances()).containsExactly("C1 1000", "C2 500");
        coop.run("reconcile --month 2024-06", 0);
    }
}
