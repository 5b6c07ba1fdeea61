package kenshin.scenario;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class InputFolderTest {
    private static final Charset WINDOWS_JAPANESE = Charset.forName("windows-31j");

    @OnBothDatabases
    void aFolderSavedAsClerksSaveItGivesTheSameBooks(Installation kenshin) throws IOException {
        Coop clerks = new Coop(kenshin.twin());
        Coop clean = Coop.of(kenshin, 3)
                .contracts("b", member(4).replace("debit", "transfer"))
                .readings("a", june(1, 1260), june(2, 200), june(3, 300), june(4, 100))
                .payments("a", "P1,C1,2024-06-10,1500", "R1,C1,2024-06-11,-500");

        clerks.kenshin().write("settings.yaml", "import: {settle_seconds: 0}", "columns: {kwh: [確定電力量]}");
        clerks.bytes("tariffs/coop.yaml", Coop.TARIFF.replace("\n", "\r\n").getBytes(WINDOWS_JAPANESE))
                .bytes("rates/levy.txt", "開始月\t終了月\t単価（円/kWh）\r\nJan-20\t令和8年12月分\t３\r\n".getBytes(UTF_16))
                .bytes("contracts/all.csv", """
                        契約一覧,,,
                        ,,,
                        氏名,契約番号,供給地点特定番号,料金プラン,契約容量,供給開始日,支払方法,銀行コード,支店コード,預金種目,口座番号,口座名義,備考
                        見本 太郎,C1,03-0000-0000-0000-0000-0001,flat,30Ａ,2020/1/1,口座振替,9,1,普通,1,みほん　たろう,
                        見本 太郎,C2,="0300000000000000000002",flat,30アンペア,令和2年1月1日,口座振替,0009,001,1,2,ﾐﾎﾝ ﾀﾛｳ,"a,b"
                        ,,,,,,,,,,,,
                        見本 太郎,C3,03 0000 0000 0000 0000 0003,flat,30A,20200101,口座振替,９,１,普通,３,ミホン タロウ,
                        見本 太郎,C4,0300000000000000000004,flat,30A,R2.1.1,振込,,,,,,
                        """.replace("\n", "\r\n").getBytes(WINDOWS_JAPANESE))
                .bytes("readings/a.xlsx", workbook(point(1), "１，２６０"))
                .bytes(
                        "readings/b.csv",
                        ("\uFEFFKWH;Reading Date;Supply Point;Period Start\r200;2024年6月10日;%s;2024.5.10\r"
                                        + "300;45453;%s;2024/5/10\r100;R6.6.10;%s;20240510")
                                .formatted(point(2), point(3), point(4))
                                .getBytes(UTF_8))
                .table("payments/a", "伝票番号,契約番号,入金日,金額(円)", "P1,C1,2024/6/10,\"1,500\"", "R1,C1,2024/6/11,▲500");
        for (String stray :
                List.of("readings/~$a.xlsx", "readings/.DS_Store", "bank/Thumbs.db", "rates/levy.csv.bak")) {
            clerks.bytes(stray, new byte[] {0, 1, 2});
        }

        clean.night("2024-07-29", 0);
        assertThat(clerks.night("2024-07-29", 0).err()).doesNotContain("readings/", "bank/", "rates/");

        assertThat(clerks.bankFile("20240805").amounts()).containsExactly("C1 41480", "C2 7500", "C3 10800");
        assertThat(clerks.kenshin().books()).isEqualTo(kenshin.books());
    }

    @OnBothDatabases
    void whatIsNotUnderstoodOrDamagedIsReportedAndTheRestIsBilled(Installation kenshin) {
        List<String> damaged = List.of(
                "bank/x",
                "charges/x.csv",
                "contracts/x.xlsx",
                "payments/x.csv",
                "readings/x.csv",
                "readings/x.xml",
                "readings/x.zip",
                "rates/spot_x.csv",
                "tariffs/x.yaml");
        Coop coop = Coop.of(kenshin, 2).readings("a", june(1, 100), june(2, 100).replace("03", "\0"));
        kenshin.write("readings/scan.pdf", "x")
                .write("readings/old/a.csv", "x")
                .write("rates/prices.csv", "x")
                .write("june.csv", "x");
        assertThat(coop.night("2024-06-09", 3).err())
                .contains(
                        "Held: readings/scan.pdf", "Held: readings/old", "Held: rates/prices.csv", "Warning: june.csv");

        Random random = new Random(1);
        for (String name : damaged) {
            byte[] noise = new byte[500];
            random.nextBytes(noise);
            coop.bytes(name, noise);
        }
        coop.bytes("readings/empty.csv", new byte[0]).night("2024-06-10", 1);

        assertThat(coop.export("holds", "file")).containsAll(damaged).contains("readings/empty.csv");
        assertThat(coop.totals()).as("while a contracts file stands refused").isEmpty();
        damaged.stream().filter(name -> name.startsWith("contracts/")).forEach(coop::remove);
        coop.night("2024-06-10", 1);
        assertThat(coop.totals()).containsExactly("202406-C1-1 4200");
    }

    @Test
    void checkReportsEveryFaultAtOnceWithItsFileAndLine() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            Coop coop = Coop.of(kenshin, 1)
                    .contracts(
                            "b",
                            member(2, 1, "2024-01-01", ""),
                            member(3).replace("30A", "35A"),
                            member(4).replace(",03", ",09"),
                            member(5).replace(",0009,", ",99999,"),
                            member(6).replace("ミホン", "見本"),
                            member(7).replace("flat", "flta"))
                    .table("rates/levy", "from_month,to_month,yen_per_kwh", "2020-01,2024-05,3", "2024-06,2024-06,30");
            assertThat(coop.run("check --input INPUT", 3).out())
                    .containsPattern("contracts/b.csv:2: .*both cover")
                    .containsPattern("contracts/b.csv:3: .*does not offer")
                    .containsPattern("contracts/b.csv:4: .*outside the area")
                    .containsPattern("contracts/b.csv:5: .*bank_code")
                    .containsPattern("contracts/b.csv:6: .*kana")
                    .containsPattern("contracts/b.csv:7: .*flta")
                    .containsPattern("rates/levy.csv:3: .*30")
                    .containsPattern("levy.*2024-07");

            kenshin.write(
                    "tariffs/other.yaml",
                    Coop.TARIFF
                                    .replace("late_fee", "late_fea")
                                    .replace(
                                            "[{price: 30}]",
                                            "[{up_to: 300, price: 30}, {up_to: 120, price: 31}, {price: 32}]")
                                    .replace("{name: 夜,", "{name: 夜, hours: \"20:30-08:00\",")
                            + "      - {from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}");
            assertThat(coop.run("check --input INPUT", 1).out())
                    .containsPattern("tariffs/other.yaml:5: .*late_fea")
                    .containsPattern("tariffs/other.yaml:11: .*120")
                    .containsPattern("tariffs/other.yaml:18: .*20:00")
                    .containsPattern("tariffs/other.yaml:24: .*2020-01")
                    .contains("contracts/b.csv:2: ", "contracts/b.csv:5: ", "rates/levy.csv:3: ");
            assertThat(kenshin.home()).doesNotExist();
        }
    }

    @OnBothDatabases
    void theStarterFolderPassesCheckAndBillsAFifthRetailer(Installation kenshin) {
        Path starter = kenshin.root().resolve("starter");
        Coop coop = new Coop(kenshin);
        coop.run("init " + starter, 0);
        coop.run("check --input " + starter, 0);
        coop.run("init " + starter, 2);

        kenshin.copy(starter.resolve("tariffs"), "tariffs").withTerms();
        coop.contracts("a", member(1).replace("flat", "my-plan"))
                .readings("a", june(1, 260))
                .night("2024-07-22", 0);

        // 900 + 120 × 30 + 140 × 36 − 260 × (4.64 + 1.80) = 7,865.60, and the levy of 260 × 3.49
        assertThat(coop.export("invoices", "retailer total due_date")).containsExactly("my-retailer 8772 2024-07-29");
        assertThat(kenshin.bankFiles()).containsOnlyKeys("my-retailer-20240729.txt");
    }

    private static byte[] workbook(String point, String kwh) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("検針");
            sheet.value(0, 0, "6月分");
            List<String> headings = List.of("供給地点特定番号", "前回検針日", "検針日", "確定電力量");
            IntStream.range(0, headings.size()).forEach(column -> sheet.value(2, column, headings.get(column)));
            sheet.value(3, 0, point);
            sheet.value(3, 1, LocalDate.of(2024, 5, 10));
            sheet.value(3, 2, LocalDate.of(2024, 6, 10));
            sheet.range(3, 1, 3, 2).style().format("yyyy/m/d").set();
            sheet.value(3, 3, kwh);
        }
        return bytes.toByteArray();
    }
}
