package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.Map;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** A member who came from another system, before the first invoice. */
class MovedInMemberTest {
    @OnBothDatabases
    void isFoundByKanaTelephoneOrPlaceAndHasAChart(Installation kenshin) {
        kenshin.withTerms()
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method,mandate,氏名カナ,電話番号,使用場所",
                        "C1," + Office.point(1)
                                + ",kyushu-kihon,30A,2020-01-01,見本 太郎,debit,pending,ミホン タロウ,9000001234,<b>例示町3",
                        "C2," + Office.point(2) + ",kyushu-kihon,30A,2020-01-01,例 花子,transfer,,,092(000)5678,")
                .write("opening/history.csv", Office.READINGS, Office.june(1, "487"))
                .run("import --input INPUT")
                .expect(0);
        try (Office office = new Office(kenshin)) {
            Visitor viewer = office.as("auditor");
            Map.of("みほんたろう", "C1", "090-0000-1234", "C1", "例示町", "C1", "0005678", "C2")
                    .forEach((typed, contract) -> assertThat(
                                    viewer.page("/members?q=" + URLEncoder.encode(typed, UTF_8))
                                            .all("href=\"/members/(C\\d)\""))
                            .as(typed)
                            .containsExactly(contract));
            assertThat(viewer.page("/members/C1").html())
                    .contains("&lt;b&gt;例示町3", "09000001234", "until the bank accepts", ">487<");
        }
    }

    @OnBothDatabases
    void hasItsOldBillAndUsageUploaded(Installation kenshin) {
        kenshin.withTerms()
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method",
                        "C1," + Office.point(1) + ",kyushu-kihon,30A,2020-01-01,見本 太郎,transfer")
                .run("import --input INPUT")
                .expect(0);
        try (Office office = new Office(kenshin)) {
            Visitor clerk = office.as("clerk");
            Map.of(
                            "items-未収.csv",
                            "請求番号,契約番号,請求月,未収額,支払期日\nA1,C1,2024-04,7500,2024-06-05\n",
                            "history.csv",
                            Office.READINGS + "\n" + Office.june(1, "487") + "\n")
                    .forEach((name, content) -> {
                        String page = clerk.upload(clerk.token(), "opening", name, content)
                                .location();
                        assertThat(clerk.settled(page).text()).contains("No fault was found.");
                        clerk.post(page + "/confirm").expect(302);
                    });
        }

        assertThat(kenshin.run("import --input INPUT").expect(0).text())
                .contains("Unpaid bills: 1, 7,500 yen", "Usage: 487 kWh");
    }
}
