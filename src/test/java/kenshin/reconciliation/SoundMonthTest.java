package kenshin.reconciliation;

import static kenshin.reconciliation.June.assertHas;
import static kenshin.reconciliation.June.contract;
import static kenshin.reconciliation.June.point;
import static kenshin.reconciliation.June.reading;
import static kenshin.reconciliation.June.records;
import static kenshin.reconciliation.June.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.reconciliation.audit.FindingKind;
import org.junit.jupiter.api.Test;

class SoundMonthTest {
    @OnBothDatabases
    void followsEveryYenFromTheInvoicesToTheBankAndTheLedger(Installation kenshin) {
        June.requested(kenshin);
        assertHas(rows(kenshin, "2024-06-retailers").get(0), """
                total=36180 bank_files_on_disk=28900 at_the_bank=28900 awaiting_transfer=7280 collected=0""");
        assertThat(records(kenshin, "2024-06", "open")).containsExactly("result_awaited " + June.BANK_FILE);

        kenshin.answer(June.BANK_FILE, debit -> debit.customerNumber() == 2)
                .write("payments/august.csv", "reference,contract_id,date,amount", "P1,C5,2024-08-14,7000")
                .write(
                        "charges/august.csv",
                        "reference,contract_id,date,amount,description",
                        "K1,C3,2024-08-14,1100,工事費")
                .nightly("2024-08-15")
                .expect(0);

        assertThat(June.reconcile(kenshin).expect(0).out())
                .contains("2024-06 is in balance: difference 0 yen", "Invoices overdue: 2");
        // 5 x (891 + 5,323.60 + 626.60 - 468 + 907) - 4 x 55 = 36,181, and each bill loses 0.20 yen.
        assertHas(rows(kenshin, "2024-06").get(0), """
                retailer=kyushu reading_date=2024-06-10 readings=5 billed=5 read_kwh=1300 billed_kwh=1300 basic=4455 energy=26618
                fuel=3133 subsidy=-2340 other=-220 rounding=-1 levy=4535 total=36180 tax=3285
                collected=21675 returned=7225 at_the_bank=0 paid_by_transfer=7000 awaiting_transfer=7505""");
        assertHas(rows(kenshin, "2024-06-retailers").get(0), """
                contracts=5 contracts_read=5 ledger_levy=4535 ledger_subsidy=2340 subsidised_kwh=1300 ledger_tax=3285
                opening_balance=0 posted_invoice=36180 closing_balance=36180""");
        assertHas(rows(kenshin, "2024-06-bank-files").get(0), """
                status=answered requested=28900 on_disk=28900 on_disk_records=4 collected=21675 failed=7225 failed_records=1""");
        assertHas(rows(kenshin, "2024-08-retailers").get(0), """
                opening_balance=36180 posted_one_off_charge=1100 posted_debit_collected=21675 collected_in_results=21675
                posted_transfer_received=7000 closing_balance=8605""");
        assertThat(records(kenshin, "2024-06", "open")).containsExactly("overdue 202406-C2-1", "overdue 202406-C5-1");
    }

    @OnBothDatabases
    void countsEachReadingOnceAndNamesWhoHasNone(Installation kenshin) {
        June.offered(kenshin)
                .write(
                        "contracts/more.csv",
                        June.CONTRACTS,
                        contract(6, "2019-10-01", ""),
                        contract(7, "2019-10-01", ""),
                        contract(8, "2024-06-20", ""))
                .write(
                        "readings/more.csv",
                        June.READINGS,
                        reading(1, "2024-05-10", "2024-06-10", 260),
                        reading(6, "2024-05-10", "2024-06-10", "many"),
                        reading(7, "2024-05-25", "2024-06-25", 260),
                        reading(91, "2024-05-10", "2024-06-10", 100),
                        reading(92, "2024-05-10", "2024-06-10", 100))
                .nightly("2024-06-10")
                .expect(3);
        assertThat(June.report(kenshin, "2024-06.html"))
                .contains("Contracts not read yet", "a night only counts these");
        kenshin.run("holds discard " + point(92) + " --reason", "not ours").expect(0);

        June.reconcile(kenshin.on("2024-07-01")).expect(0);

        List<Map<String, String>> byDate = rows(kenshin, "2024-06");
        assertThat(byDate).hasSize(3);
        assertHas(byDate.get(0), "retailer=kyushu reading_date=2024-06-10 readings=7 billed=5 superseded=1 rejected=1");
        assertHas(byDate.get(1), "retailer=kyushu reading_date=2024-06-25 readings=1 waiting=1");
        assertHas(byDate.get(2), "retailer= reading_date=2024-06-10 readings=2 held=1 discarded=1");
        assertHas(rows(kenshin, "2024-06-retailers").get(0), "contracts=7 contracts_read=6 contracts_unread=1");
        assertThat(records(kenshin, "2024-06", "open"))
                .containsExactly(
                        "held " + point(91),
                        "rejected readings/more.csv:3",
                        "waiting " + point(7),
                        "no_reading " + point(6));
        assertThat(June.report(kenshin, "2024-06.html")).contains("readings/more.csv:5", "many");
    }

    @OnBothDatabases
    void namesGapsAndCountsALastReadingUnderTheMonthOfItsInvoice(Installation kenshin) {
        June.offered(kenshin)
                .edit("contracts/members.csv", contract(4, "2019-10-01", ""), contract(4, "2019-10-01", "2024-06-25"))
                .write(
                        "readings/earlier.csv",
                        June.READINGS,
                        reading(1, "2024-04-10", "2024-05-10", 260),
                        reading(2, "2024-04-08", "2024-05-07", 260),
                        reading(3, "2023-12-10", "2024-01-10", 260))
                .write("readings/last.csv", June.READINGS, reading(4, "2024-06-10", "2024-06-25", 100))
                .nightly("2024-06-25")
                .expect(0);

        assertThat(rows(kenshin, "2024-06-records"))
                .filteredOn(row -> row.get("code").equals("gap"))
                .extracting(row -> row.get("message"))
                .containsExactly(
                        "No reading covers 2024-05-07 to 2024-05-09.", "No reading covers 2024-01-10 to 2024-05-09.");
        assertHas(rows(kenshin, "2024-06-retailers").get(0), "readings=5 billed=5 gaps=2");
        assertHas(rows(kenshin, "2024-07").get(0), "reading_date=2024-06-25 readings=1 billed=1 read_kwh=100");
    }

    @OnBothDatabases
    void staysInBalanceThroughACorrectionAndAFileThatWasNeverSent(Installation kenshin) {
        June.requested(kenshin)
                .write("readings/mended.csv", June.READINGS, reading(1, "2024-05-10", "2024-06-10", 250));
        kenshin.run("import --input INPUT").expect(0);
        kenshin.run("rebill --month 2024-06 --reason misread").expect(0);
        kenshin.run("debit --date 2024-08-13 --not-sent kyushu --reason lost").expect(0);

        June.reconcile(kenshin).expect(0);

        // 891 + 2,095.20 + 130 x 23.06 + 250 x (2.41 - 1.80) - 55 = 6,081.50, cut, and a levy of 872: 6,953 yen.
        assertHas(rows(kenshin, "2024-06-retailers").get(0), """
                readings=6 billed=5 superseded=1 replaced=1 replaced_total=7225 total=35908 levy=4500 ledger_levy=4500
                bank_files_on_disk=28900 returned=28900 set_off=6953 awaiting_debit=28900""");
        assertHas(rows(kenshin, "2024-06-bank-files").get(0), "status=not_sent collected=0");
        assertThat(records(kenshin, "2024-06", "open")).hasSize(4).allMatch(open -> open.startsWith("debit_postponed"));
    }

    @Test
    void writesAPageThatStandsAloneAndTablesThatAreTheSameInEveryLanguage() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            June.answered(kenshin);
            assertThat(June.report(kenshin, "2024-06.html")).contains("In balance", "Not run");
            June.reconcile(kenshin).expect(0);
            String figures = June.report(kenshin, "2024-06.csv");
            assertThat(June.report(kenshin, "2024-06.html"))
                    .contains("lang=\"en\"", "June 2024", "36,180")
                    .doesNotContain("Not run", "<script", "src=", "href=", "url(", "765432");

            assertThat(kenshin.run("reconcile --month 2024-06 --lang ja")
                            .expect(0)
                            .out())
                    .contains("差額 0 円");

            assertThat(June.report(kenshin, "2024-06.html")).contains("lang=\"ja\"", "2024年6月分", "一致しています");
            assertThat(June.report(kenshin, "2024-06.csv")).isEqualTo(figures);
        }
    }

    @Test
    void everyFindingAndCheckHasAText() {
        assertThat(FindingKind.values())
                .allSatisfy(kind -> assertThat(kind.message().in(Language.JA)).isNotBlank());
        assertThat(FindingKind.values())
                .filteredOn(kind -> !kind.isDifference())
                .allSatisfy(kind -> assertThat(kind.label().in(Language.JA)).isNotBlank());
    }
}
