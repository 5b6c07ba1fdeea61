package kenshin.reconciliation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kenshin.reconciliation.June.BANK_FILE;
import static kenshin.reconciliation.June.contract;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.nightly.Workspace;
import kenshin.store.Database;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.store.SafeFiles;

/** Changes that agree with themselves: each row balances, and each file has its recorded hash. */
class ForgeryTest {
    private static final String INSERT = """
            insert into ledger_entry (entry_id, kind, retailer, contract_id, posted_on, dated, memo,
                receivable_sen, bank_sen, sales_sen, levy_sen, subsidy_sen, tax_sen, other_income_sen)
            values ('X-1', '%s', 'kyushu', 'C1', date '%s', date '2024-06-10', '', 0, -50000, 0, 0, 0, 0, 50000)""";

    private Installation kenshin;
    private Workspace workspace;

    @OnBothDatabases
    void namesEntriesThatWereInsertedOrMovedAndReplacementsWithoutAnInvoice(Installation installation) {
        June.answered(
                installation.write("payments/june.csv", "reference,contract_id,date,amount", "P1,C5,2024-06-05,7000"));
        try (Workspace open = open(installation)) {
            String remove = "delete from ledger_entry where entry_id = 'X-1'";
            damage(
                    INSERT.formatted("one_off_charge", "2024-06-10"),
                    remove,
                    "day_book_differs 2024-06-10 one_off_charge",
                    "account_unexpected 2024-06-10 one_off_charge");
            damage(
                    INSERT.formatted("refund", "2024-08-15"),
                    remove,
                    "day_book_differs 2024-08-15 refund",
                    "account_unexpected 2024-08-15 refund");
            damage(
                    INSERT.formatted("gift", "2024-06-10"),
                    remove,
                    "day_book_differs 2024-06-10 gift",
                    "entry_kind_unknown 2024-06-10 gift");

            String move = "update ledger_entry set posted_on = date '%s' where entry_id = '%s'";
            for (String day : List.of("2024-06-11", "2024-07-10", "2026-01-01")) {
                damage(
                        move.formatted(day, "PAY-P1"),
                        move.formatted("2024-06-10", "PAY-P1"),
                        "day_book_differs 2024-06-10 transfer_received",
                        "day_book_differs " + day + " transfer_received");
            }
            damage(
                    move.formatted("2024-06-30", "202406-C1-1"),
                    move.formatted("2024-06-10", "202406-C1-1"),
                    "entry_differs 202406-C1-1",
                    "day_book_differs 2024-06-10 invoice 2024-06",
                    "day_book_differs 2024-06-30 invoice 2024-06");

            open.get(Database.class)
                    .update(
                            "insert into replacement (replaced_no, invoice_no, reason) values ('202406-C1-1', '202406-C1-2', '')");
            assertThat(differences()).contains("replacement_without_invoice 202406-C1-1");
            damage(
                    "update replacement set replaced_no = 'none'",
                    "delete from replacement",
                    "replacement_without_invoice none");
            assertThat(differences()).isEmpty();
        }
        kenshin.tamper(INSERT.formatted("late_fee", "2024-08-15"));
        kenshin.write("payments/august.csv", "reference,contract_id,date,amount", "P2,C5,2024-08-16,100");
        assertThat(kenshin.nightly("2024-08-16").expect(1).err()).contains("out of balance by 500 yen");
    }

    @OnBothDatabases
    void namesAnAccountThatIsNotTheTariffsOrTheContractsButNotOneThatChangedLater(Installation installation)
            throws IOException {
        String moved = contract(4, "2024-07-01", "").replace("7654324", "4444444");
        String cancelled = contract(3, "2024-07-01", "").replace("7654323", "3333333");
        June.requested(installation.write("contracts/moves.csv", June.CONTRACTS, moved, cancelled))
                .edit("contracts/members.csv", "7654321", "1111111")
                .edit("tariffs/kyushu.yaml", "account_number: \"0000001\"", "account_number: \"0000002\"")
                .write(
                        "contracts/later.csv",
                        June.CONTRACTS + ",cancelled",
                        contract(2, "2024-08-10", "").replace("7654322", "2222222") + ",",
                        cancelled + ",cancelled")
                .on("2024-08-06")
                .run("import --input INPUT")
                .expect(0);
        Path file = installation.home().resolve("out/debit").resolve(BANK_FILE);
        String bytes = Files.readString(file, ISO_8859_1);
        try (Workspace open = open(installation)) {
            assertThat(differences()).isEmpty();

            forge(file, bytes.replace("10000001 ", "10000002 "));
            assertThat(differences()).containsExactly("file_header_differs " + BANK_FILE);

            // A stranger's account, though the contract has changed since; and the member's own, given up before the
            // file.
            for (List<String> swap : List.of(List.of("7654321", "9999999"), List.of("4444444", "7654324"))) {
                forge(file, bytes.replace(swap.get(0), swap.get(1)));
                String update = "update debit_record set account_number = '%s' where account_number = '%s'";
                damage(
                        update.formatted(swap.get(1), swap.get(0)),
                        update.formatted(swap.get(0), swap.get(1)),
                        "contract_account_differs " + BANK_FILE);
            }
            forge(file, bytes);
            assertThat(open.get(Database.class).number("select count(*) from former_account"))
                    .isEqualTo(2);
        }
    }

    @OnBothDatabases
    void aMonthWithoutRecordsOrAHomeWithoutItsBankFilesIsNotInBalance(Installation installation) throws IOException {
        kenshin = June.requested(installation);
        assertThat(kenshin.run("reconcile --month 2042-06").expect(0).out())
                .contains("nothing to reconcile")
                .doesNotContain("in balance");
        assertThat(June.report(kenshin, "2042-06.html"))
                .contains("Nothing to reconcile")
                .doesNotContain("In balance");

        Path debit = kenshin.home().resolve("out/debit");
        Files.move(kenshin.home().resolve("out"), kenshin.root().resolve("unmounted"));
        assertThat(kenshin.run("reconcile --month 2024-07").expect(1).err()).contains("None of the bank files");

        Files.move(kenshin.root().resolve("unmounted/debit"), debit);
        kenshin.run("reconcile --month 2024-07").expect(0);
    }

    private Workspace open(Installation installation) {
        kenshin = installation;
        workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC());
        return workspace;
    }

    private void forge(Path file, String bytes) throws IOException {
        Files.writeString(file, bytes, ISO_8859_1);
        workspace.get(Database.class).update("update debit_file set sha256 = ?", SafeFiles.sha256(file));
    }

    private void damage(String harm, String repair, String... expected) {
        assertThat(workspace.get(Database.class).update(harm)).as(harm).isOne();
        assertThat(differences()).as(harm).containsExactly(expected);
        workspace.get(Database.class).update(repair);
    }

    private List<String> differences() {
        Run run = new Run(0, LocalDate.of(2024, 8, 16), "tester", Language.EN, Progress.NONE);
        workspace.get(Reconciliation.class).reconcile(run, YearMonth.of(2024, 6));
        return June.records(kenshin, "2024-06", "difference");
    }
}
