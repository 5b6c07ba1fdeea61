package kenshin.reconciliation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kenshin.reconciliation.June.BANK_FILE;
import static kenshin.reconciliation.June.point;
import static kenshin.reconciliation.June.records;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import kenshin.store.Progress;
import kenshin.store.Run;
import org.springframework.util.FileSystemUtils;

/** Damages the books behind the product's back, one thing at a time, and expects exactly the right records to be named. */
class DamageTest {
    private static final String RECEIPT = "DD-20240813-kyushu-";
    private static final String JUNE_INVOICES = "day_book_differs 2024-06-10 invoice 2024-06";

    @OnBothDatabases
    void namesADamagedInvoiceRow(Installation kenshin) {
        June.answered(kenshin);
        String third = " where invoice_no = '202406-C3-1'";

        Result result = shift(
                kenshin,
                "update invoice set total_sen = total_sen + ?" + third,
                10_000,
                "invoice_sum_differs 202406-C3-1",
                "lines_differ 202406-C3-1",
                "entry_differs 202406-C3-1",
                "settlement_differs 202406-C3-1");
        assertThat(result.err()).contains("out of balance by 100 yen", "202406-C3-1", "total 7,325", "total 7,225");
        shift(
                kenshin,
                "update invoice set kwh = kwh + ?" + third,
                1,
                "usage_differs 202406-C3-1",
                "lines_differ 202406-C3-1");
        hide(
                kenshin,
                "invoice",
                third,
                "reading_unaccounted " + point(3),
                "entry_without_cause 202406-C3-1",
                "due_dates_differ 2024-08-13",
                "item_without_invoice 202406-C3-1");
        damage(
                kenshin,
                "update invoice set bill = 'x' || bill" + third,
                "update invoice set bill = substring(bill, 2)" + third,
                "lines_unreadable 202406-C3-1");
        June.reconcile(kenshin).expect(0);
    }

    @OnBothDatabases
    void namesADamagedLedgerRow(Installation kenshin) {
        June.answered(kenshin);

        shift(
                kenshin,
                "update ledger_entry set levy_sen = levy_sen + ?, sales_sen = sales_sen - ? where entry_id = '202406-C1-1'",
                100,
                "entry_differs 202406-C1-1",
                JUNE_INVOICES);
        // The two cancel in every total.
        String opposite = "? * case when contract_id = 'C1' then 1 else -1 end";
        Result result = shift(
                kenshin,
                "update ledger_entry set receivable_sen = receivable_sen + %1$s, bank_sen = bank_sen - %1$s"
                                .formatted(opposite)
                        + " where kind = 'debit_collected' and contract_id in ('C1', 'C4')",
                5_000,
                "receipt_differs " + RECEIPT + "C1",
                "receipt_differs " + RECEIPT + "C4",
                "contract_balance_differs C1",
                "contract_balance_differs C4");
        assertThat(result.err()).contains("by 100 yen", "a receipt of 7,175 yen, but the bank collected 7,225 yen");
        hide(
                kenshin,
                "ledger_entry",
                " where entry_id = '202406-C5-1'",
                "entry_missing 202406-C5-1",
                JUNE_INVOICES,
                "contract_balance_differs C5");
        hide(
                kenshin,
                "open_item",
                " where entry_id = '202406-C2-1'",
                "settlement_differs 202406-C2-1",
                "contract_balance_differs C2");
        hide(
                kenshin,
                "debit_failure",
                "",
                "settlement_differs 202406-C2-1",
                "result_differs " + BANK_FILE,
                "receipt_differs " + RECEIPT + "C2");
        June.reconcile(kenshin).expect(0);
    }

    @OnBothDatabases
    void namesADamagedBankFile(Installation kenshin) throws IOException {
        June.requested(kenshin);
        Path file = kenshin.home().resolve("out/debit").resolve(BANK_FILE);
        String bytes = Files.readString(file, ISO_8859_1);
        String altered = "file_altered " + BANK_FILE;
        String differs = "debit_differs " + BANK_FILE;

        Files.writeString(file, bytes.replaceFirst("0000007225", "0000007226"), ISO_8859_1);
        assertThat(expect(kenshin, altered, "file_unreadable " + BANK_FILE + ":6", differs)
                        .err())
                .contains("by 1 yen", "Customer 1 (contract C1) is asked for 7,226 yen in the file, and for 7,225 yen");

        // The trailer still adds up.
        Files.writeString(
                file,
                bytes.replaceFirst("0000007225", "0000007725").replaceFirst("0000007225", "0000006725"),
                ISO_8859_1);
        assertThat(expect(kenshin, altered, differs, differs).err())
                .contains("by 1,000 yen", "contract C1", "contract C2");

        Files.writeString(file, bytes.replace("7654323", "7654399"), ISO_8859_1);
        assertThat(expect(kenshin, altered, "debit_account_differs " + BANK_FILE)
                        .err())
                .contains("contract C3")
                .doesNotContain("76543");

        Files.writeString(file, bytes.replace("%020d".formatted(1), "%020d".formatted(5)), ISO_8859_1);
        assertThat(expect(kenshin, altered, differs, differs).err())
                .contains("(contract C1) is asked for 0 yen", "(contract C5) is asked for 7,225 yen");

        Files.move(file, file.resolveSibling("<b>copy.txt"));
        expect(kenshin, "file_missing " + BANK_FILE, "file_unknown <b>copy.txt");
        assertThat(June.report(kenshin, "2024-06.html"))
                .contains("Out of balance", "&lt;b&gt;copy.txt")
                .doesNotContain("<b>copy");

        Files.delete(file.resolveSibling("<b>copy.txt"));
        kenshin.run("debit --date 2024-08-13").expect(0);
        shift(
                kenshin,
                "update debit_record set amount_sen = amount_sen + ? where contract_id = 'C4'",
                100,
                "file_total_differs " + BANK_FILE,
                differs,
                "debit_items_differ " + BANK_FILE);
        hide(
                kenshin,
                "debit_item",
                " where contract_id = 'C4'",
                "item_differs 202406-C4-1",
                "debit_items_differ " + BANK_FILE);
        June.reconcile(kenshin).expect(0);
    }

    @OnBothDatabases
    void namesAReadingThatIsLostChangedOrCountedTwice(Installation kenshin) {
        June.offered(kenshin).nightly("2024-06-10").expect(0);
        String second = " where supply_point = '" + point(2) + "'";

        hide(kenshin, "reading", second, "rows_lost readings/june.csv", "invoice_without_reading 202406-C2-1");
        Result result = shift(
                kenshin, "update reading set watt_hours = watt_hours + ?" + second, 2_000, "usage_differs 202406-C2-1");
        assertThat(result.text()).contains("out of balance").doesNotContain("0 yen");
        damage(
                kenshin,
                "insert into retired_reading select reading_id, 'discarded', cast(null as bigint) from reading"
                        + second,
                "delete from retired_reading",
                "reading_counted_twice 202406-C2-1");
    }

    @OnBothDatabases
    void aMonthOutOfBalanceFailsEveryNightUntilItIsMended(Installation kenshin) {
        June.offered(kenshin).nightly("2024-06-10").expect(0);
        // Only the lines can show this, and a night does not read them unless it has cause.
        String shift =
                "update invoice set basic_sen = basic_sen + ?, energy_sen = energy_sen - ? where contract_id = 'C1'";
        kenshin.tamper(shift, 100, 100);
        expect(kenshin, "lines_differ 202406-C1-1");

        assertThat(kenshin.nightly("2024-06-11").expect(1).err()).contains("202406-C1-1");
        kenshin.nightly("2024-06-12").expect(1);

        kenshin.tamper(shift, -100, -100);
        assertThat(kenshin.nightly("2024-06-13").expect(0).out()).contains("2024-06 is in balance");
        assertThat(kenshin.nightly("2024-06-14").expect(0).out()).doesNotContain("in balance");
    }

    @OnBothDatabases
    void aNightFindsALostDebtOfAnotherMonthButIsNotMisledByItsOwnKeptTotals(Installation kenshin) {
        June.offered(kenshin).nightly("2024-06-10").expect(0);
        String payments = "reference,contract_id,date,amount";
        kenshin.tamper("update ledger_month set receivable_sen = 1");
        kenshin.write("payments/1.csv", payments, "P1,C1,2024-07-01,100")
                .nightly("2024-07-01")
                .expect(0);
        June.assertHas(June.rows(kenshin, "2024-07-retailers").get(0), "opening_balance=36180 closing_balance=36080");

        kenshin.tamper("delete from open_item where contract_id = 'C4'");
        kenshin.write("payments/2.csv", payments, "P2,C1,2024-07-02,100")
                .nightly("2024-07-02")
                .expect(1);

        assertThat(records(kenshin, "2024-07", "difference"))
                .containsExactly("balance_totals kyushu", "contract_balance_differs C4");
    }

    @OnBothDatabases
    void checksEveryMonthWithoutWriting(Installation kenshin) throws IOException {
        June.answered(kenshin);
        FileSystemUtils.deleteRecursively(kenshin.home().resolve("out"));
        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            Reconciliation reconciliation = workspace.get(Reconciliation.class);
            Run run = new Run(0, LocalDate.of(2024, 8, 16), "tester", Language.EN, Progress.NONE);

            assertThat(reconciliation.checkEveryMonth(run, false)).hasSize(3).allMatch(MonthVerdict::isSound);
            assertThat(run.outcome().notices()).isEmpty();
            assertThat(reconciliation.checkEveryMonth(run, true))
                    .extracting(MonthVerdict::difference)
                    .containsExactly(Yen.of(28_900), Yen.ZERO, Yen.of(28_900));
            assertThat(run.outcome().exitCode()).isEqualTo(ExitCode.FAILED);
            assertThat(reconciliation.verdicts())
                    .extracting(verdict -> verdict.month() + " " + verdict.isSound())
                    .containsExactly("2024-08 true", "2024-06 true");
        }
        assertThat(kenshin.home().resolve("out")).doesNotExist();
    }

    /** Every place for a parameter takes the amount, and afterwards its opposite. */
    private static Result shift(Installation kenshin, String update, long by, String... expected) {
        return damage(kenshin, update.replace("?", "(" + by + ")"), update.replace("?", "(" + -by + ")"), expected);
    }

    private static void hide(Installation kenshin, String table, String where, String... expected) {
        kenshin.tamper("create table hidden as select * from " + table + where);
        damage(kenshin, "delete from " + table + where, "insert into " + table + " select * from hidden", expected);
        kenshin.tamper("drop table hidden");
    }

    private static Result damage(Installation kenshin, String harm, String repair, String... expected) {
        assertThat(kenshin.tamper(harm)).as(harm).isPositive();
        Result result = expect(kenshin, expected);
        kenshin.tamper(repair);
        return result;
    }

    /** A difference in a total follows from those in its records, so it is left aside. */
    private static Result expect(Installation kenshin, String... expected) {
        Result result = June.reconcile(kenshin).expect(1);
        assertThat(records(kenshin, "2024-06", "difference"))
                .filteredOn(found -> !found.contains("_totals "))
                .containsExactly(expected);
        return result;
    }
}
