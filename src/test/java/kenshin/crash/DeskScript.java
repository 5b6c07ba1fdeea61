package kenshin.crash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.ReleasedData;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.sample.SampleAccount;
import kenshin.sample.SampleBank;
import kenshin.store.Database;
import kenshin.store.SafeFiles;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Every act of the desk, in turn, on a home that release 0.1.0 left with the file of 5 September in flight. Its eight members
 * were billed 7,500 yen for June and 4,200 for July; make-desk.sh, beside the data, has the rest of their story.
 */
final class DeskScript implements Script {
    static final String TODAY = "2024-08-29";

    /** The one that has more to do after its commit. */
    static final String REBUILD = "debit --date 2024-09-05 --rebuild coop";

    /** It may follow the others. Asked twice, it is refused with 2. */
    static final String NOT_SENT = "debit --date 2024-09-05 --not-sent coop";

    static final List<String> ACTS = List.of(
            "letters remind --all",
            "letters notice C2 --sent-on 2024-09-04",
            "letters receipt P7",
            "letters invoice K5",
            "letters withdraw 1",
            "waive FEE-20240819-coop-C2",
            "write-off C2",
            "reverse P3",
            "reverse N4",
            "reverse P8",
            "reverse P7 --to C5",
            "reverse DD-20240819-coop-C6",
            "instalments C7 --count 3",
            "defer --to 2024-11-01 C3",
            "cancel 202406-C1-1",
            "cancel 202407-C4-1 --bill-again --despite-credit",
            "rebill --month 2024-06 --contract C5 --reissue",
            "replace-result REISSUED",
            "match B20240828-001 C1=100 C3",
            "unmatch B20240828-001",
            "set-aside B20240828-001",
            "explain PAY-P9",
            "explain PAY-P9 --undo",
            "refund-account C9 --yucho 14030-12345671 --holder MIHON",
            "refund --date 2024-09-02 C9",
            "refund --date 2024-09-02 --sent coop",
            "refund --date 2024-09-02 --undo-sent coop",
            "refund --date 2024-09-02 --withdraw coop",
            "refund --date 2024-09-03 C9",
            "refund --date 2024-09-03 --sent coop",
            "refund --date 2024-09-03 --returned C9",
            "close --month 2024-07",
            "reopen --month 2024-07",
            "debit --date 2024-09-05 --sent coop",
            "debit --date 2024-09-05 --undo-sent coop",
            REBUILD);

    static final String AUDIT = "(select action, subject, reason from audit where action not in ('rerun', 'rebill')) t";

    private static final List<String> TABLES = List.of(
            "ledger_entry",
            "day_book",
            "open_item",
            "open_credit",
            "set_off",
            "item_move",
            "written_off",
            "closed_month",
            "bank_line",
            "bank_note",
            "invoice",
            "replacement",
            "pending_reading",
            "retired_reading",
            "debit_record",
            "debit_item",
            "debit_file",
            "withdrawn_file",
            "withdrawn_item",
            "result_correction",
            "refund_file",
            "refund_record",
            "refund_account",
            "letter",
            "late_answer",
            "contract_term",
            "edited_contract",
            "(select event from debit_event) t",
            AUDIT);

    @Override
    public void prepare(Installation kenshin) throws IOException, SQLException {
        prepared(kenshin);
    }

    @Override
    public List<String> acts() {
        return Stream.concat(ACTS.stream(), Stream.of(NOT_SENT)).toList();
    }

    /** Migrated, with C5's name corrected, and a result at hand by which C8's retry was collected after all. */
    static Installation prepared(Installation kenshin) throws IOException, SQLException {
        ReleasedData.install("0.1.0-desk", kenshin).on(TODAY);
        SampleBank.answer(
                kenshin.home().resolve("out/debit/coop-20240819.txt"),
                kenshin.root().resolve("reissued.txt"),
                debit -> debit.account().number().endsWith("2"));
        LocalDate day = LocalDate.of(2024, 8, 28);
        byte[] statement = new SampleAccount(new BankReport.OwnAccount("0001", "001", 1, "0000001"), Yen.ZERO)
                .transfer(day, 650, "ｽｽﾞｷ")
                .download(BankReport.Form.STATEMENT, day, day);
        SafeFiles.write(kenshin.input().resolve("bank/statement.txt"), out -> out.write(statement));
        String row = "C5,03%020d,flat,30A,2020-01-01,".formatted(5);
        kenshin.write(
                        "contracts/new.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method",
                        "C9,03%020d,flat,30A,2024-08-20,見本,transfer".formatted(9))
                .write("payments/new.csv", "reference,contract_id,date,amount", "P9,C9,2024-08-26,900");
        kenshin.edit("contracts/all.csv", row + "見本", row + "見本 花子")
                .run("import --input INPUT")
                .expect(0);
        return kenshin;
    }

    static String command(String act, Installation kenshin) {
        return act.replace("REISSUED", kenshin.root().resolve("reissued.txt").toString()) + " --reason agreed --today "
                + TODAY;
    }

    /** The rows of every table that an act may write. A rebill is a run, and is audited each time that it starts. */
    static Map<String, List<String>> tablesOf(Installation kenshin) {
        Map<String, List<String>> tables = new TreeMap<>();
        try (Database database = kenshin.storage().openToRead()) {
            JdbcTemplate sql = new JdbcTemplate(database.dataSource());
            TABLES.forEach(table -> tables.put(
                    table,
                    sql.queryForList("select * from " + table).stream()
                            .map(row -> row.values().toString())
                            .sorted()
                            .toList()));
        }
        return tables;
    }

    /** The hash of each bank file, withdrawn ones and drafts too. */
    static Map<String, String> filesOf(Installation kenshin) throws IOException {
        Path folder = kenshin.home().resolve("out");
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file ->
                            file.startsWith(folder.resolve("debit")) || file.startsWith(folder.resolve("refund")))
                    .collect(Collectors.toMap(file -> folder.relativize(file).toString(), SafeFiles::sha256));
        }
    }
}
