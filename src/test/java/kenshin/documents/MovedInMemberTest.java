package kenshin.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.stream.Collectors;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.formats.table.Xlsx;
import kenshin.scenario.HalfHourFiles;

/** The first invoice of a member who came from another system. */
class MovedInMemberTest {
    private static final String POINT = "03%020d".formatted(1);

    @OnBothDatabases
    void itHasTheOldPeakUsageAndBillAndThePlaceOfSupply(Installation kenshin) throws IOException {
        kenshin.write("tariffs/coop.yaml", """
        retailer: coop
        issuer: {name: サンプル生協, registration_number: T4000000000005}
        collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
          account_type: 1, account_number: "0000001"}
        payment: {months_after: 2, day: 5, late_fee: 220, lead_business_days: 5}
        plans:
          peak:
            name: 実量
            area: tokyo
            versions:
              - {from: 2020-01, basic: {per_kw: 500, peak_demand: true}, tiers: [{price: 30}]}
        """)
                .write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2020-01,2026-12,3")
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method,使用場所",
                        "C1," + POINT + ",peak,,2020-01-01,見本 太郎,transfer,見本市見本町1-2 別荘")
                .write(
                        "opening/items.csv",
                        "reference,contract_id,billing_month,amount,due_date",
                        "A1,C1,2024-04,7500,2024-06-05")
                .write(
                        "readings/june.csv",
                        "supply_point,period_start,reading_date,kwh",
                        POINT + ",2024-05-10,2024-06-10,372")
                .write(
                        "readings/halves.csv",
                        HalfHourFiles.COLUMNS,
                        LocalDate.of(2024, 5, 10)
                                .datesUntil(LocalDate.of(2024, 6, 10))
                                .map(day -> POINT + "," + day + ",0.25".repeat(48))
                                .collect(Collectors.joining("\n")));
        Files.write(
                kenshin.input().resolve("opening/history.xlsx"),
                new Xlsx()
                        .row("供給地点特定番号", "前回検針日", "検針日", "使用量", "最大需要電力")
                        .row(POINT, "2023-05-10", "2023-06-10", 487, 9)
                        .row(POINT, "2024-04-10", "2024-05-10", 353, 6)
                        .bytes());

        kenshin.nightly("2024-06-11").expect(0);
        kenshin.run("documents --month 2024-06").expect(0);

        // June of last year is too long ago, so 6 kW × 500 + 372 kWh × 33.
        assertThat(Printed.invoice(kenshin, "202406-C1-1").unspaced())
                .contains("15,276", "487", "353", "2024年4月分未払い分", "ご使用場所見本市見本町1-2別荘");
        assertThat(kenshin.run("quote --contract C1 --input INPUT").expect(0).text())
                .contains("15,276");
    }
}
