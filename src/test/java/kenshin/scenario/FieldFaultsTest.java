package kenshin.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static kenshin.scenario.Coop.reading;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.TimeZone;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** Faults that other billing systems have shipped. */
class FieldFaultsTest {
    /** The clock stands at 02:00 in Tokyo, when it is still the day before in the other two zones. */
    @OnBothDatabases
    void theMachinesTimeZoneChangesNothing(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("a", june(1, 100));
        TimeZone original = TimeZone.getDefault();
        try {
            for (String zone : List.of("America/Los_Angeles", "UTC", "Asia/Tokyo")) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                coop.night("2024-06-10", 0);

                assertThat(coop.export("invoices", "period_start period_end issued_on due_date total"))
                        .as(zone)
                        .containsExactly("2024-05-10 2024-06-09 2024-06-10 2024-08-05 4200");
            }
        } finally {
            TimeZone.setDefault(original);
        }
    }

    @OnBothDatabases
    void aPeriodWhoseEndMovedIsHeldAndNotBilledAgain(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("a", june(1, 100));
        coop.night("2024-06-10", 0);

        coop.readings("b", reading(1, "2024-05-10", "2024-06-11", 103)).night("2024-06-11", 3);

        assertThat(coop.totals()).containsExactly("202406-C1-1 4200");
        assertThat(coop.holds()).containsExactly("overlaps_billed readings/b.csv 2");
    }

    @OnBothDatabases
    void theEndDateIsNotBilledAndMayBeTheNextMembersFirstDay(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 0)
                .contracts("move", member(1, 1, "2020-01-01", "2024-05-11"), member(2, 1, "2024-05-11", ""))
                .readings("a", reading(1, "2024-05-10", "2024-05-11", 3), reading(1, "2024-05-11", "2024-06-10", 100));

        coop.night("2024-06-10", 0);

        // 900 × 1/31 and 900 × 30/31
        assertThat(coop.export("invoices", "contract_id period_start period_end basic total"))
                .containsExactly("C1 2024-05-10 2024-05-10 29.03 128", "C2 2024-05-11 2024-06-09 870.96 4170");
    }

    @OnBothDatabases
    void aDeletedOrAlteredFileIsWrittenAgainToTheSameBytes(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 2).readings("a", june(1, 100));
        coop.night("2024-07-29", 0);
        BankFile released = coop.bankFile("20240805");
        Path file = kenshin.home().resolve("out/debit/coop-20240805.txt");
        kenshin.edit("tariffs/coop.yaml", "consignor_name: サンプル", "consignor_name: ミホン");
        coop.contracts("later", member(1).replace(",0000001,", ",0000011,")).readings("b", june(2, 100));
        coop.night("2024-07-29", 0);

        Files.delete(file);
        coop.run("debit --date 2024-08-05", 0);
        assertThat(coop.bankFile("20240805")).isEqualTo(released);

        Files.writeString(file, "altered", UTF_8);
        assertThat(coop.run("debit --date 2024-08-05", 0).err()).contains("had been altered");
        assertThat(coop.bankFile("20240805")).isEqualTo(released);
    }

    @OnBothDatabases
    void twoInvoicesDueOnOneDateAreOneRecordUnderTheDebitDate(Installation kenshin) {
        Coop coop = Coop.of(kenshin.withChunksOf(1), 2)
                .readings("a", reading(1, "2024-05", 100), june(1, 200), june(2, 300));

        coop.night("2024-07-29", 0);

        BankFile file = coop.bankFile("20240805");
        assertThat(file.amounts()).containsExactly("C1 11700", "C2 10800");
        assertThat(file.records('8').get(0)).startsWith("8" + "000002" + "000000022500" + "0".repeat(36));
        assertThat(file.records('1').get(0).substring(54, 58)).isEqualTo("0805");
    }

    @OnBothDatabases
    void taxIsCutOnceOnTheTotal(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("a", june(1, 7));

        coop.night("2024-06-10", 0);

        // Line by line it would be 81 + 19 + 1.
        assertThat(coop.export("invoices", "basic energy levy total tax")).containsExactly("900 210 21 1131 102");
    }

    @OnBothDatabases
    void rareCharactersInANameAreKept(Installation kenshin) {
        String name = "髙﨑①㈱〜𠮷";
        Coop coop = Coop.of(kenshin, 0)
                .contracts("a", member(1).replace("見本 太郎", name))
                .readings("a", june(1, 100));

        coop.night("2024-06-10", 0);

        assertThat(coop.export("invoices", "name")).containsExactly(name);
        assertThat(coop.run("export invoices --format json", 0).out()).contains(name);
        assertThat(kenshin.home().resolve("out/invoices/2024-06-10.csv"))
                .content(UTF_8)
                .contains(name);
    }

    @OnBothDatabases
    void theBankFileRestoresLeadingZerosAndNeverPartsAVoicingMarkFromItsKana(Installation kenshin) {
        String row = member(1).replace("0009,001,1,0000001,ミホン タロウ", "9,1,1,12345," + "ア".repeat(29) + "ガ");
        Coop coop = Coop.of(kenshin, 0).contracts("a", row).readings("a", june(1, 100));

        coop.night("2024-07-29", 0);

        String halfWidthA = Character.toString(0xB1);
        assertThat(coop.bankFile("20240805").records('2').get(0))
                .startsWith("2" + "0009" + " ".repeat(15) + "001" + " ".repeat(19) + "1" + "0012345"
                        + halfWidthA.repeat(29) + " " + "0000004200");
    }

    @OnBothDatabases
    void anIdThatASpreadsheetDestroyedIsNeverMatchedToANeighbour(Installation kenshin) {
        String neighbour = "0300000000000001000000";
        Coop coop = Coop.of(kenshin, 0)
                .contracts("a", member(1).replace(point(1), neighbour))
                .readings(
                        "a",
                        "3.00000E+20,2024-05-10,2024-06-10,100",
                        neighbour.substring(1) + ",2024-05-10,2024-06-10,100");

        coop.night("2024-06-10", 3);

        assertThat(coop.totals()).isEmpty();
        assertThat(coop.export("holds", "message")).hasSize(2).allMatch(message -> message.contains("spreadsheet"));
    }

    @OnBothDatabases
    void theRowsBetweenTwoStrayQuotesAreRead(Installation kenshin) {
        Coop coop =
                Coop.of(kenshin, 4).readings("a", "\"" + june(1, 100), june(2, 100), june(3, 100) + "\"", june(4, 100));

        coop.night("2024-06-10", 3);

        assertThat(coop.totals()).containsExactly("202406-C2-1 4200", "202406-C4-1 4200");
        assertThat(coop.holds()).containsExactly("unreadable_row readings/a.csv 2", "unreadable_row readings/a.csv 4");
    }

    @OnBothDatabases
    void theFirstOfMayHasHolidayPricesOnTheAllElectricPlan(Installation kenshin) {
        String point = "06" + point(1).substring(2);
        String[] days = HalfHourFiles.days(point, LocalDate.of(2024, 4, 10), 30, "0");
        days[21] = point + ",2024-05-01" + ",0".repeat(24) + ",10" + ",0".repeat(23);
        Coop coop = new Coop(kenshin.withTerms())
                .contracts("a", member(1).replace(point(1) + ",flat,30A", point + ",kansai-all-electric,10kW"))
                .readings("a", point + ",2024-04-10,2024-05-10,10")
                .table("readings/b", HalfHourFiles.COLUMNS, days);

        coop.night("2024-05-10", 0);

        // Noon costs 22.89 on a holiday, and 26.33 on any other Wednesday.
        assertThat(coop.export("invoices", "energy")).singleElement().asString().startsWith("228.9");
    }

    @OnBothDatabases
    void oneEmptyHalfHourHoldsTheBillUntilItArrives(Installation kenshin) {
        String[] days = HalfHourFiles.days(point(1), HalfHourFiles.FIRST_DAY, HalfHourFiles.DAYS, "0.125");
        days[10] = point(1) + ",2024-05-20" + ",0.125".repeat(26) + "," + ",0.125".repeat(21);
        Coop coop = Coop.of(kenshin, 0)
                .contracts("a", member(1).replace("flat", "timed"))
                .readings("a", june(1, 186))
                .table("readings/b", HalfHourFiles.COLUMNS, days);
        coop.night("2024-06-10", 3);
        assertThat(coop.export("holds", "message")).singleElement().asString().contains("2024-05-20, slot 27");

        coop.table("readings/c", "supply_point,date,slot,kwh", point(1) + ",2024-05-20,27,0.125")
                .night("2024-06-11", 0);

        // 900 + 93 × 40 + 93 × 10 + 186 × 3
        assertThat(coop.totals()).containsExactly("202406-C1-1 6108");
    }

    @OnBothDatabases
    void aPriceEditedForABilledMonthIsReportedAndOnlyRebillAppliesIt(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("a", june(1, 100), june(2, 200), june(3, 0));
        coop.night("2024-06-10", 0);

        kenshin.edit("tariffs/coop.yaml", "{price: 30}", "{price: 31}");
        assertThat(coop.night("2024-06-11", 0).err()).contains("invoices of 2024-06 that are already issued: 2 in all");
        assertThat(coop.balances()).containsExactly("C1 4200", "C2 7500", "C3 900");

        coop.run("rebill --month 2024-06 --reason price", 0);
        assertThat(coop.balances()).containsExactly("C1 4300", "C2 7700", "C3 900");
    }

    @OnBothDatabases
    void aPriceWithADigitTooManyIsWarnedOfByCheckAndByImport(Installation kenshin) {
        kenshin.withTerms()
                .edit("tariffs/kyushu.yaml", "price: 26.06", "price: 364.6")
                .edit("rates/fuel-prices.csv", "2019-11,43888", "2019-11,438880");

        for (String command : List.of("check", "import")) {
            assertThat(kenshin.run(command + " --input INPUT").expect(0).text())
                    .containsPattern("Warning: tariffs/kyushu.yaml:[0-9]+: .*364\\.6")
                    .containsPattern("Warning: rates/fuel-prices.csv:3: .*438,?880");
        }
    }

    @OnBothDatabases
    void aWrongMultiplierIsHeld(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1)
                .table(
                        "readings/a",
                        "supply_point,period_start,reading_date,previous_index,current_index,multiplier",
                        point(1) + ",2024-05-10,2024-06-10,1000,1100,1",
                        point(1) + ",2024-06-10,2024-07-10,1100,1200,40");

        coop.night("2024-07-10", 3);

        assertThat(coop.totals()).containsExactly("202406-C1-1 4200");
        assertThat(coop.holds()).containsExactly("usage_above_limit readings/a.csv 3");
    }
}
