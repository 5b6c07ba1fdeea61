package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.formats.table.Xlsx;

/** Files as a spreadsheet saves them again, and as other systems head them. */
class ResavedFilesTest {
    private static final String CHARGES = "reference,contract_id,date,amount,description";

    @OnBothDatabases
    void anAlteredReferenceIsNotPostedAgain(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 7)
                .table("charges/c", CHARGES, "0007,C1,2024-06-01,1100,工事費")
                .payments(
                        "p",
                        "000101,C1,2024-06-01,3000",
                        "102,C2,2024-06-01,200",
                        "0103,C3,2024-06-01,300",
                        "103,C3,2024-06-01,300",
                        "1234567890123456,C4,2024-06-01,400",
                        "1-2,C5,2024-06-01,500",
                        "0106,C6,2024-06-01,600");
        coop.run("import --input INPUT", 0);

        coop.table("charges/c", CHARGES, "7,C1,2024/6/1,1100,工事費")
                .payments(
                        "p",
                        "101,C1,2024/6/1,3000",
                        "00102,C2,2024/6/1,200",
                        "1234567890123450,C4,2024/6/1,400",
                        "1月2日,C5,2024/6/1,500",
                        "106,C6,2024/6/1,660",
                        "0101,C7,2024/6/2,700");
        assertThat(coop.run("import --input INPUT", 3).text()).contains("The reference 7 is posted as 0007");
        assertThat(coop.balances())
                .containsExactly("C1 -1900", "C2 -200", "C3 -300", "C4 -400", "C5 -500", "C6 -600", "C7 -700");
        assertThat(coop.export("holds", "reason line"))
                .containsExactly("reference_reused 4", "reference_reused 5", "reference_reused 6");

        coop.payments("another", "1234567890123450B,C4,2024/6/1,400").run("import --input INPUT", 0);
        assertThat(coop.balances()).contains("C4 -800");
    }

    /** A refused file's rows cannot be discarded one by one. */
    @OnBothDatabases
    void aFileThatIsRefusedForItsAlteredReferencesIsTakenOnceTheyAreDeleted(Installation kenshin) {
        kenshin.write("settings.yaml", "import: {bad_rows_tolerated: 0}");
        Coop coop = Coop.of(kenshin, 1).payments("p", "6-1,C1,2024-06-01,500");
        coop.run("import --input INPUT", 0);

        coop.payments("p", "6月1日,C1,2024/6/1,500", "R2,C1,2024/6/2,70");
        assertThat(coop.run("import --input INPUT", 1).err()).contains("delete the row if the whole file was refused");

        coop.payments("p", "R2,C1,2024/6/2,70").run("import --input INPUT", 0);
        assertThat(coop.balances()).containsExactly("C1 -570");
        assertThat(coop.holds()).isEmpty();
    }

    @OnBothDatabases
    void aContractIdWithoutItsZerosIsNotASecondContract(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 1).contracts("all", member(1).replace("C1", "000123"));
        coop.run("import --input INPUT", 0);

        coop.contracts("all", member(1).replace("C1", "123").replace("30A", "40A"))
                .readings("june", june(1, 100));
        coop.night("2024-06-11", 3);
        assertThat(coop.export("holds", "reason")).containsExactly("contract_id_altered", "contract_rejected");

        DisagreeingFilesTest.putBack(kenshin, "contracts", "all");
        coop.night("2024-06-12", 0);
        assertThat(coop.totals()).containsExactly("202406-000123-1 " + (1200 + 100 * 33));
    }

    /** The first import stores the bare numbers, as release 0.1.0 did of these workbooks. */
    @OnBothDatabases
    void idsThatWereStoredWithoutTheirNumberFormatAreKnownUnderIt(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 0)
                .remove("contracts/all.csv")
                .bytes("contracts/c.xlsx", contract("General"))
                .bytes("payments/p.xlsx", payments("General", 3000, 200));
        coop.run("import --input INPUT", 0);

        coop.bytes("contracts/c.xlsx", contract("\"C\"000"))
                .bytes("payments/p.xlsx", payments("\"A\"000", 3000, 220, 3000));

        assertThat(coop.run("import --input INPUT", 3).text())
                .contains(
                        "Contract C005 would be new",
                        "The reference A001 is posted as 1",
                        "The reference A002 may be 2 under another number format");
        assertThat(coop.balances()).containsExactly("5 -6200");

        DisagreeingFilesTest.putBack(kenshin, "contracts", "c-");
        DisagreeingFilesTest.putBack(kenshin, "payments", "p-");
        try (Stream<Path> files = Files.list(kenshin.input().resolve("payments"))) {
            Path copy = files.filter(file -> file.toString().endsWith(".csv"))
                    .findFirst()
                    .orElseThrow();
            kenshin.edit("payments/" + copy.getFileName(), "A002", "A002B");
        }
        coop.run("import --input INPUT", 0);
        assertThat(coop.balances()).containsExactly("5 -6420");
        assertThat(coop.holds()).isEmpty();
    }

    @OnBothDatabases
    void aMemberWhosePaymentLostTheZerosOfItsContractIdIsNotDebitedToo(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 0)
                .contracts("all", member(1).replace("C1", "000123"), member(2))
                .readings("june", june(1, 100), june(2, 100))
                .payments("p", "P1,123,2024-07-26,4200");

        assertThat(coop.night("2024-07-29", 3).err()).contains("Contract 000123 is left out", "payments/p.csv:2");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 4200");
    }

    @OnBothDatabases
    void anUnknownColumnThatMovesMoneyStopsItsFileUntilItIsMapped(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1)
                .table(
                        "readings/r",
                        "供給地点,前回検針日,検針日,前回指示数,今回指示数,計器倍率,検針員",
                        point(1) + ",2024/5/10,2024/6/10,100,126,10,見本")
                .table("payments/p", "整理番号,契約番号,日付,取引区分,金額,備考", "R1,C1,2024/6/1,入金,800,", "R2,C1,2024/6/2,返金,500,")
                .table("rates/levy", "from_month,to_month,yen_per_kwh,出典", "2020-01,2026-12,3,告示");
        assertThat(coop.night("2024-06-11", 1).text())
                .contains(
                        "\"multiplier: [計器倍率]\"",
                        "\"kind: [取引区分]\"",
                        "rates/levy.csv:1: These columns are not read: 出典");
        assertThat(coop.balances()).containsExactly("C1 0");

        kenshin.write(
                "settings.yaml",
                "import: {settle_seconds: 0}",
                "columns: {multiplier: [計器倍率], kind: [取引区分]}",
                "ignore_columns: [備考]");
        assertThat(coop.night("2024-06-12", 0).text())
                .containsOnlyOnce("These columns are not read")
                .contains("not read: 検針員.");
        assertThat(coop.balances()).containsExactly("C1 " + (900 + 260 * 33 - 800 + 500));
    }

    private static byte[] contract(String idFormat) {
        Xlsx sheet = new Xlsx().row((Object[]) Coop.CONTRACT_COLUMNS.split(","));
        return sheet.row((Object[])
                        member(1).replace("C1", sheet.number(5, idFormat)).split(","))
                .bytes();
    }

    private static byte[] payments(String referenceFormat, int... amounts) {
        Xlsx sheet = new Xlsx().row("reference", "contract_id", "date", "amount");
        for (int at = 0; at < amounts.length; at++) {
            sheet.row(sheet.number(at + 1, referenceFormat), "5", "2024/6/1", amounts[at]);
        }
        return sheet.bytes();
    }
}
