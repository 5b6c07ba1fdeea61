package kenshin.reconciliation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.audit.AuditCheck;
import kenshin.reconciliation.audit.Auditor;
import kenshin.reconciliation.audit.Worksheet;
import kenshin.sample.SampleAccount;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Damages each column that the database's catalogue has, and expects the manual to list exactly those that go unnoticed.
 * {@code KENSHIN_TEST_SEED} picks other rows, and {@code KENSHIN_TEST_ROWS} more of them.
 */
class EveryColumnTest {
    private static final long SEED = Long.parseLong(System.getenv().getOrDefault("KENSHIN_TEST_SEED", "20240813"));
    private static final int ROWS = Integer.parseInt(System.getenv().getOrDefault("KENSHIN_TEST_ROWS", "1"));
    private static final Pattern NAME = Pattern.compile("`([a-z0-9_.]+)`");
    private static final String COLUMNS = """
            select lower(table_name) as owner, lower(column_name) as name, is_nullable from information_schema.columns
            where table_schema = current_schema and lower(table_name) not like 'batch%' and lower(table_name) not like 'flyway%'
            order by 1, ordinal_position""";

    private final Random random = new Random(SEED);
    private JdbcTemplate sql;
    private Workspace books;

    private record Column(String table, String name, boolean nullable) {
        @Override
        public String toString() {
            return table + "." + name;
        }
    }

    @OnBothDatabases
    void damageIsCaughtOrTheManualListsIt(Installation kenshin) throws IOException {
        fillEveryMoneyTable(kenshin);
        Set<String> listed = listedInTheManual();
        Map<String, String> unnoticed = new TreeMap<>();
        Set<String> otherTables = new TreeSet<>();
        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            Database database = workspace.get(Database.class);
            sql = new JdbcTemplate(database.dataSource());
            books = workspace;
            assertThat(isSound()).as("before any damage").isTrue();
            for (Column column : database.list(
                    COLUMNS,
                    row -> new Column(
                            row.text("owner"),
                            row.text("name"),
                            row.text("is_nullable").equals("YES")))) {
                if (listed.contains(column.table())) {
                    otherTables.add(column.table());
                } else {
                    damage(column, unnoticed);
                }
            }
            assertThat(isSound()).as("after every repair").isTrue();
        }
        listed.removeAll(otherTables);
        assertThat(unnoticed.keySet())
                .as("seed %d; unnoticed: %s", SEED, unnoticed)
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    /** Invoices that are collected, answered late, retried, replaced, at the bank and open; a charge, payments, a refund, a credit and each act. */
    private static void fillEveryMoneyTable(Installation kenshin) throws IOException {
        June.requested(kenshin).answer(June.BANK_FILE, debit -> debit.customerNumber() == 2);
        Path result = kenshin.input().resolve("bank").resolve(June.BANK_FILE);
        String third = "%020d".formatted(3);
        Files.writeString(result, Files.readString(result, ISO_8859_1).replace(third + "0", third + "N"), ISO_8859_1);
        kenshin.write("settings.yaml", "import: {settle_seconds: 0}", "bank: {result_codes: {N: not_yet_known}}")
                .edit("tariffs/kyushu.yaml", "day: 13,", "day: 13, retry_day: 27,")
                .on("2024-08-14")
                .run("import --input INPUT")
                .expect(0);
        kenshin.answer(June.BANK_FILE, debit -> debit.customerNumber() == 2)
                .write(
                        "payments/august.csv",
                        "reference,contract_id,date,amount,kind",
                        "P1,C5,2024-08-14,7000,",
                        "P2,C4,2024-08-12,900,",
                        "P3,C4,2024-08-13,300,refund")
                .write(
                        "charges/august.csv",
                        "reference,contract_id,date,amount,description",
                        "K1,C3,2024-08-14,1100,工事費")
                .write("readings/mended.csv", June.READINGS, June.reading(1, "2024-05-10", "2024-06-10", 270))
                .on("2024-08-15")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("rebill --month 2024-06 --reason misread").expect(0);
        kenshin.write(
                        "charges/more.csv",
                        "reference,contract_id,date,amount,description",
                        "K2,C3,2024-08-14,2200,工事費",
                        "K3,C5,2024-08-14,330,工事費")
                .write(
                        "payments/more.csv",
                        "reference,contract_id,date,amount",
                        "P4,C5,2024-08-15,100",
                        "P5,C3,2024-08-15,50")
                .write(
                        "stores/august.csv",
                        "result,paid_on,paid_at,barcode,amount,chain,store,remitted_on,contract_id",
                        "02,2024-08-15,0944,EAN91912345012345678901234567890101033101230003,20,10,1,2024-08-26,C4")
                .write(
                        "opening/items.csv",
                        "reference,contract_id,billing_month,amount,due_date,debit_date",
                        "O1,C2,2024-04,2500,2024-06-13,2024-08-27",
                        "O2,C1,2024-04,-30,,")
                .run("import --input INPUT")
                .expect(0);
        actAtTheDesk(kenshin);
        reportTransfers(kenshin);
        stateBankNumbers(kenshin);
        mergeAndCancel(kenshin);
        refundByFile(kenshin);
        kenshin.run("debit --date 2024-08-27").expect(0);
        kenshin.run("debit --date 2024-09-13").expect(0);
        kenshin.run("debit --date 2024-09-13 --rebuild kyushu --reason mended").expect(0);
        kenshin.answer(June.BANK_FILE, debit -> debit.customerNumber() == 4)
                .run("replace-result " + result + " --reason reissued")
                .expect(0);
    }

    private static void actAtTheDesk(Installation kenshin) {
        for (String act : List.of(
                "close --month 2024-07",
                "waive K3",
                "defer --to 2024-12-01 C5",
                "write-off C5",
                "reverse P5 --to C5",
                "instalments C3 --count 2")) {
            kenshin.run(act + " --reason agreed").expect(0);
        }
    }

    private static void reportTransfers(Installation kenshin) {
        LocalDate day = LocalDate.of(2024, 8, 14);
        byte[] statement = new SampleAccount(new BankReport.OwnAccount("0177", "001", 1, "0000001"), Yen.ZERO)
                .transfer(day, 10, "C1")
                .transfer(day, 20, "ｽｽﾞｷ")
                .download(BankReport.Form.STATEMENT, day, day);
        SafeFiles.write(kenshin.input().resolve("bank/statement.txt"), out -> out.write(statement));
        kenshin.run("import --input INPUT").expect(0);
    }

    private static void refundByFile(Installation kenshin) {
        kenshin.write("contracts/credited.csv", June.CONTRACTS, June.contract(7, "2024-08-10", ""))
                .write("payments/credited.csv", "reference,contract_id,date,amount", "P7,C7,2024-08-15,700")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("refund --date 2024-08-20 C7 --reason asked").expect(0);
    }

    private static void stateBankNumbers(Installation kenshin) {
        kenshin.write(
                        "contracts/numbers.csv",
                        June.CONTRACTS + ",bank_customer_no",
                        June.contract(2, "2019-10-01", "") + ",7002",
                        June.contract(3, "2019-10-01", "") + ",7003")
                .run("import --input INPUT")
                .expect(0);
    }

    /** A new member's first two periods turn out to be one, which is then cancelled. */
    private static void mergeAndCancel(Installation kenshin) {
        kenshin.write("contracts/new.csv", June.CONTRACTS, June.contract(6, "2024-05-10", ""))
                .write(
                        "readings/apart.csv",
                        June.READINGS + ",billing_month",
                        June.reading(6, "2024-05-10", "2024-05-25", 100) + ",2024-06",
                        June.reading(6, "2024-05-25", "2024-06-10", 100) + ",2024-06")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("bill").expect(0);
        kenshin.write("readings/whole.csv", June.READINGS, June.reading(6, "2024-05-10", "2024-06-10", 200))
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("rebill --month 2024-06 --contract C6 --reason merged").expect(0);
        kenshin.run("cancel 202406-C6-3 --reason mistaken").expect(0);
    }

    /** The names in the first cells of the tables under that heading: a whole table, or one column. */
    private static Set<String> listedInTheManual() {
        String section = Installation.read(Path.of("docs/reconciliation.md"))
                .split("## What is not checked\n", -1)[1]
                .split("\n## ", -1)[0];
        return section.lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line -> NAME.matcher(line.split("\\|", -1)[1]).results())
                .map(name -> name.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void damage(Column column, Map<String, String> unnoticed) {
        List<Map<String, Object>> stored =
                sql.queryForList("select * from " + column.table() + " where " + column.name() + " is not null");
        // Two equal rows cannot be told apart by a statement.
        List<Map<String, Object>> rows = stored.stream()
                .filter(row -> Collections.frequency(stored, row) == 1)
                .sorted(Comparator.comparing(row -> row.values().toString()))
                .collect(Collectors.toCollection(ArrayList::new));
        assertThat(rows)
                .as("Give %s a value in this test, or list its table in docs/reconciliation.md", column)
                .isNotEmpty();
        Collections.shuffle(rows, random);
        for (Map<String, Object> row : rows.subList(0, Math.min(ROWS, rows.size()))) {
            // The next revision may be taken, and the key would then refuse it on some rows and not on others.
            Object wrong = column.toString().equals("invoice.revision") ? 99 : nextTo(row.get(column.name()));
            for (Object value : column.nullable() ? Arrays.asList(wrong, null) : List.of(wrong)) {
                if (!isCaught(column, row, value)) {
                    unnoticed.put(
                            column.toString(),
                            value + " in " + row.values().iterator().next());
                }
            }
        }
    }

    /** What the database itself refuses counts as caught. An amount in the ledger is taken from another account, to get past it. */
    private boolean isCaught(Column column, Map<String, Object> row, Object value) {
        Map<String, Object> damaged = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        damaged.putAll(row);
        damaged.put(column.name(), value);
        if (column.table().equals("ledger_entry") && column.name().endsWith("_sen")) {
            String other = column.name().equals("sales_sen") ? "bank_sen" : "sales_sen";
            damaged.put(other, (Long) row.get(other) - ((Long) value - (Long) row.get(column.name())));
        }
        try {
            rewrite(column.table(), row, damaged);
        } catch (DataIntegrityViolationException refused) {
            return true;
        }
        boolean caught = !isSound();
        rewrite(column.table(), damaged, row);
        return caught;
    }

    private void rewrite(String table, Map<String, Object> from, Map<String, Object> to) {
        List<String> names = List.copyOf(from.keySet());
        List<String> known =
                names.stream().filter(name -> from.get(name) != null).toList();
        List<Object> values = new ArrayList<>();
        names.forEach(name -> values.add(to.get(name)));
        known.forEach(name -> values.add(from.get(name)));
        String update = "update " + table + " set " + String.join(" = ?, ", names) + " = ? where "
                + names.stream()
                        .map(name -> name + (known.contains(name) ? " = ?" : " is null"))
                        .collect(Collectors.joining(" and "));
        assertThat(sql.update(update, values.toArray())).as(update).isOne();
    }

    /** The smallest harm of its type: one more, a day off, or another last letter. */
    private Object nextTo(Object value) {
        if (value instanceof Long number) {
            return number + 1;
        } else if (value instanceof Integer number) {
            return number + 1;
        } else if (value instanceof Boolean flag) {
            return !flag;
        } else if (value instanceof java.sql.Date date) {
            return date.toLocalDate().plusDays(random.nextBoolean() ? 1 : -1);
        }
        String text = (String) value;
        return text.substring(0, Math.max(0, text.length() - 1)) + (text.endsWith("9") ? "8" : "9");
    }

    private boolean isSound() {
        Run run = new Run(0, LocalDate.of(2024, 8, 16), "tester", Language.EN, Progress.NONE);
        Auditor auditor = new Auditor(
                books.get(Database.class), books.get(PriceStore.class), books.get(Home.class), run, Set.of());
        return Stream.of(YearMonth.of(2024, 6), YearMonth.of(2024, 8))
                .allMatch(month -> auditor.audit(month, AuditCheck.every(), Worksheet::isSound));
    }
}
