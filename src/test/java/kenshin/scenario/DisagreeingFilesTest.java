package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static kenshin.scenario.HalfHourFiles.DAYS;
import static kenshin.scenario.HalfHourFiles.FIRST_DAY;
import static kenshin.scenario.HalfHourFiles.days;
import static kenshin.scenario.HalfHourFiles.xml;
import static kenshin.scenario.HalfHourFiles.xmlName;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.store.SafeFiles;

/** On the flat plan a bill is 900 yen and 33 for each kWh. */
class DisagreeingFilesTest {
    private static final String LEVY = "from_month,to_month,yen_per_kwh";

    @OnBothDatabases
    void aCorrectionThatWouldLoseByItsNameIsHeldUntilTheRightCopyComesBack(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 4)
                .readings("検針0610", june(1, 720), june(2, 100), june(3, 100), june(4, 50))
                .readings("修正_検針0610", june(1, 270), june(2, 100))
                .readings("検針0610_2", june(4, 60))
                .contracts("a-fix", member(3).replace("30A", "40A"))
                .payments("a", "000101,C2,2024-06-01,3000")
                .payments("b", "101,C2,2024-06-01,300");
        savedLater(kenshin, "readings/修正_検針0610.csv", "contracts/a-fix.csv", "payments/b.csv");
        assertThat(coop.run("check --input INPUT", 3).text()).contains("If both files are new to one import");

        assertThat(coop.night("2024-06-11", 3).text())
                .contains("readings/検針0610.csv:5: readings/検針0610_2.csv:2 says otherwise", "修正_検針0610.csv may be its");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 4200", "C4 2880");

        kenshin.edit("readings/検針0610.csv", june(2, 100), june(2, 100) + "\n" + june(2, 100));
        coop.night("2024-06-12", 3);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 4200", "C4 2880");

        putBack(kenshin, "readings", "修正");
        putBack(kenshin, "contracts", "a-fix");
        putBack(kenshin, "payments", "b-");
        coop.night("2024-06-13", 0);
        assertThat(coop.balances()).containsExactly("C1 9810", "C2 3900", "C3 4500", "C4 2880");
        assertThat(coop.holds()).isEmpty();
    }

    @OnBothDatabases
    void theHoldSurvivesAKillBetweenTheFilesAndCoversAnEarlierReading(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 2).readings("0609", june(2, 500));
        coop.run("import --input INPUT", 0);
        coop.readings("a-fix", june(1, 270), june(2, 200)).readings("b", june(1, 720), june(2, 500));
        savedLater(kenshin, "readings/a-fix.csv");

        kenshin.failingBefore("Admitting readings/b.csv");
        coop.run("import --input INPUT", 1);
        kenshin.run("bill");
        coop.night("2024-06-11", 3);
        assertThat(coop.totals()).isEmpty();

        coop.readings("b", june(1, 270), june(2, 200)).night("2024-06-12", 0);
        assertThat(coop.balances()).containsExactly("C1 9810", "C2 7500");
        assertThat(coop.holds()).isEmpty();
    }

    /** On the timed plan a day has 24 half hours at 40 yen and 24 at 10, and the levy is 3. */
    @OnBothDatabases
    void halfHoursAreHeldTooButTheGridOperatorsRevisionsKeepTheirOrder(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 3)
                .contracts(
                        "all",
                        Stream.of(1, 2, 3)
                                .map(n -> member(n).replace("flat", "timed"))
                                .toArray(String[]::new))
                .bytes(xmlName(0, 0), xml(250, 250, 1))
                .bytes(xmlName(1, 0), xml(500, 500, 1))
                .bytes(xmlName(0, 1), xml(500, 500, 3))
                .readings("june", june(2, 744))
                .table("readings/a-fix", HalfHourFiles.COLUMNS, days(point(2), FIRST_DAY, DAYS, "0.5"))
                .table("readings/b", HalfHourFiles.COLUMNS, days(point(2), FIRST_DAY, DAYS, "0.25"))
                .table("readings/0-third", HalfHourFiles.COLUMNS, days(point(3), FIRST_DAY, 1, "0.1"));
        savedLater(kenshin, xmlName(0, 0), "readings/a-fix.csv", "readings/0-third.csv");
        String bill = Integer.toString(900 + 372 * 40 + 372 * 10 + 744 * 3);

        coop.night("2024-06-11", 3);
        assertThat(coop.balances()).containsExactly("C1 " + bill, "C2 0", "C3 0");

        putBack(kenshin, "readings", "a-fix");
        String third = coop.export("holds", "file id").stream()
                .filter(hold -> hold.startsWith("readings/0-third.csv"))
                .findFirst()
                .orElseThrow();
        coop.run("holds discard " + third.substring(third.indexOf(' ') + 1) + " --reason grid", 0);
        coop.night("2024-06-12", 0);
        assertThat(coop.balances()).containsExactly("C1 " + bill, "C2 " + bill, "C3 " + bill);
    }

    @OnBothDatabases
    void pricesInDoubtHoldBillsUntilTheWrongFileGoes(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 1);
        coop.run("import --input INPUT", 0);
        kenshin.write("tariffs/修正.yaml", Coop.TARIFF.replace("price: 30", "price: 31"))
                .write("tariffs/料金.yaml", Coop.TARIFF.replace("price: 30", "price: 13"));
        savedLater(kenshin, "tariffs/修正.yaml");
        coop.readings("june", june(1, 100));
        assertThat(coop.night("2024-06-11", 1).text()).contains("tariffs/修正.yaml was saved later");
        assertThat(coop.totals()).isEmpty();

        coop.remove("tariffs/料金.yaml")
                .table("rates/levy-a", LEVY, "2024-05,2025-04,4")
                .table("rates/levy-b", LEVY, "2024-06,2024-07,40");
        savedLater(kenshin, "rates/levy-a.csv");
        coop.night("2024-06-12", 1);
        assertThat(coop.night("2024-06-13", 1).text()).contains("rates/levy-b.csv:2 says otherwise about 2024-06");
        assertThat(coop.totals()).isEmpty();

        coop.remove("rates/levy-b.csv").night("2024-06-14", 0);
        assertThat(coop.balances()).containsExactly("C1 " + (900 + 100 * (31 + 4)));
    }

    @OnBothDatabases
    void uploadsCountAsConfirmedAndAKnownFileIsNamedOnce(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1);
        coop.run("import --input INPUT", 0);
        coop.readings("検針", june(1, 720)).readings("修正", june(1, 270));
        for (String name : new String[] {"readings/検針.csv", "readings/修正.csv"}) {
            kenshin.tamper(
                    "insert into audit (acted_at, operator, action, subject, reason) values (current_timestamp, 'clerk', 'upload', ?, ?)",
                    name,
                    "SHA-256 " + SafeFiles.sha256(kenshin.input().resolve(name)));
        }
        assertThat(coop.night("2024-06-11", 0).text()).contains("readings/検針.csv:2: readings/修正.csv:2 says otherwise");
        assertThat(coop.balances()).containsExactly("C1 9810");

        coop.readings("july", june(1, 720));
        assertThat(coop.run("import --input INPUT", 0).text())
                .contains("readings/july.csv: This has the same content as readings/検針.csv");
        coop.readings("july", june(1, 720));
        assertThat(coop.run("import --input INPUT", 0).text()).doesNotContain("same content");
    }

    private static void savedLater(Installation kenshin, String... names) throws IOException {
        for (String name : names) {
            Files.setLastModifiedTime(
                    kenshin.input().resolve(name), FileTime.from(Instant.now().plusSeconds(600)));
        }
    }

    static void putBack(Installation kenshin, String folder, String start) throws IOException {
        try (Stream<Path> copies = Files.list(kenshin.home().resolve("out/reports/rejected"))) {
            Path copy = copies.filter(file -> file.getFileName().toString().startsWith(folder + "-" + start))
                    .findFirst()
                    .orElseThrow();
            kenshin.copy(copy, folder + "/" + copy.getFileName());
        }
    }
}
