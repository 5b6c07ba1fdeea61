package kenshin.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.WithdrawInput;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.sample.SampleBank;
import kenshin.store.Database;
import kenshin.store.Progress;
import kenshin.store.Rehearsal;
import org.springframework.jdbc.core.JdbcTemplate;

class UploadsTest {
    @OnBothDatabases
    void anUploadShowsWhatItWouldChangeAndLeavesNoTrace(Installation kenshin) throws Exception {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            Map<String, List<String>> before = everyRow(kenshin);

            String readings = String.join(
                    "\n",
                    Office.READINGS,
                    Office.june(1, "300"),
                    Office.june(3, "260"),
                    Office.june(4, "200"),
                    Office.june(9, "100"),
                    Office.june(8, "many"));
            assertThat(check(clerk, "june.csv", readings).text())
                    .contains(
                            "june.2.csv Readings",
                            "Rows read: 5. Rejected: 1.",
                            "Readings: 2 new, 1 changed, 1 unchanged.",
                            "260 kWh read on 10 Jun 2024 → 300 kWh read on 10 Jun 2024",
                            // C4's 200 kWh, as ActionsTest has it. C1's is billed already, and nobody has the ninth.
                            "next billing run: 1, 5,596 yen in all. To be held: 2.",
                            "Line 5",
                            "Line 6");

            String contracts = Installation.read(kenshin.input().resolve("contracts/all.csv"))
                    .replaceFirst("30A", "40A")
                    .replace(Office.ACCOUNT, "1234567");
            assertThat(check(clerk, "master.csv", contracts).text())
                    .contains(
                            "Contracts: 0 new, 1 changed, 3 unchanged.",
                            "30A → 40A",
                            "321",
                            "567",
                            "that would differ: 1.")
                    .doesNotContain(Office.ACCOUNT, "1234567", "--month");

            String payments = "参照番号,契約番号,入金日,入金額\nP1,C1,2024-06-07,1000\nP2,C2,2024-06-07,234\nP3,C9,2024-06-07,5\n";
            assertThat(check(clerk, "入金.csv", payments).text())
                    .contains("Rejected: 1.", "Entries: 2 new, 0 posted before.", "Members owe 1,234 yen less.");
            assertThat(clerk.upload(clerk.token(), "", "入金.csv", payments.replace("入金額", "入金額,摘要"))
                            .expect(409)
                            .text())
                    .contains("cannot be told for certain");
            assertThat(check(
                                    clerk,
                                    "again.csv",
                                    Installation.read(kenshin.input().resolve("readings/may.csv")))
                            .text())
                    .contains("has already come as may.csv")
                    .doesNotContain("Import it now");
            assertThat(everyRow(kenshin)).isEqualTo(before);

            importNow(clerk, check(clerk, "june.csv", readings));
            mendTheRejectedRow(clerk);
        }
    }

    @OnBothDatabases
    void aBanksFilesShareANameAndAWrongOneCanBeWithdrawn(Installation kenshin) throws Exception {
        try (Office office = Office.afterTheNight(kenshin)) {
            office.today = LocalDate.of(2024, 7, 18);
            Visitor clerk = office.as("clerk");
            String right = resultIn(kenshin, "0000002");
            String other = resultIn(kenshin, "0000003");

            Visitor.Answer preview = check(clerk, "KEKKA", right);
            assertThat(preview.text()).contains("Debits: 3 collected, 1 failed.");
            importNow(clerk, preview);

            preview = check(clerk, "KEKKA", other);
            assertThat(preview.text()).contains("KEKKA.2", "offers to replace the result");
            importNow(clerk, preview);
            assertThat(clerk.page("/uploads").text()).contains("Refused KEKKA.2");

            Clerk forms = new Clerk(clerk);
            assertThat(forms.fill("withdraw-input", "bank/KEKKA").text()).contains("has been imported");
            clerk.get("/forms/withdraw-input?for=bank/../../users").expect(404);
            Visitor.Answer effect = forms.fill("withdraw-input", "bank/KEKKA.2");
            assertThat(effect.text()).contains("holds back the bank files", "they are written without it");
            assertThat(clerk.follow(forms.confirm(effect)).text())
                    .contains("KEKKA.2 is withdrawn")
                    .doesNotContain("Files that are not imported");
            assertThat(office.audit()).contains("clerk withdraw-input");
            try (Stream<Path> kept = Files.walk(kenshin.home().resolve("out/withdrawn-input"))) {
                assertThat(kept.filter(Files::isRegularFile).map(Installation::read))
                        .containsExactly(other);
            }
        }
        kenshin.write("bank/stray.txt", "not a result").on("2024-07-18");
        kenshin.run(
                        "withdraw-input --reason mistake",
                        kenshin.input().resolve("bank/stray.txt").toString())
                .expect(0);
        kenshin.write("payments/wrong.csv", "reference,contract_id,date,amount", "P1,C1,2024-07-18,1000");
        withdrawButDieBeforeRemoving(kenshin, kenshin.input().resolve("payments/wrong.csv"));
        assertThat(kenshin.run("import --input INPUT").expect(0).text()).contains("wrong.csv was withdrawn");
        assertThat(kenshin.export("journal")).noneMatch(row -> row.containsValue("PAY-P1"));
    }

    private static void withdrawButDieBeforeRemoving(Installation kenshin, Path file) {
        try (Workspace workspace =
                Workspace.toWrite(kenshin.storage(), Clock.system(ZoneId.of("Asia/Tokyo")), "test")) {
            Act withoutItsFollowUp = new WithdrawInput(file)::plan;
            new Desk(workspace, new Caller("clerk", LocalDate.of(2024, 7, 18), Language.EN, Progress.NONE))
                    .perform(withoutItsFollowUp, "mistake");
        }
        assertThat(file).exists();
    }

    @OnBothDatabases
    void aRunWaitsForACheckAndACheckGivesWayToARun(Installation kenshin) throws Exception {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor clerk = office.as("clerk");
            CompletableFuture<Database> night;
            try (Database check = kenshin.storage().openToWrite(Rehearsal.COMMAND + " pid=1")) {
                night = CompletableFuture.supplyAsync(() -> kenshin.storage().openToWrite("nightly pid=2"));
                assertThatThrownBy(() -> night.get(1500, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            }
            Visitor.Answer busy;
            try (Database running = night.get()) {
                busy = check(clerk, "late.csv", Office.READINGS + "\n" + Office.june(4, "200"));
            }
            assertThat(busy.text()).contains("Check it again").doesNotContain("Import it now");
            assertThat(clerk.follow(clerk.post(busy.response().uri().getPath() + "/again"))
                            .text())
                    .contains("5,596 yen");
        }
    }

    private static void mendTheRejectedRow(Visitor clerk) {
        Visitor.Answer copy = clerk.post(clerk.page("/uploads")
                        .all("action=\"(/uploads/rejected/\\d+)")
                        .get(0))
                .expect(200);
        String name = copy.header("Content-Disposition").replaceFirst(".*?filename=\"([^\"]*).*", "$1");
        importNow(clerk, check(clerk, name, copy.html().replace("many", "80")));
        assertThat(clerk.page("/uploads").html()).doesNotContain("/uploads/rejected/");
    }

    /** The bank's answer, in which that account's debit fails, with its kana as letters so that it can be sent as text. */
    private static String resultIn(Installation kenshin, String account) throws IOException {
        Path file = kenshin.root().resolve("result-" + account);
        SampleBank.answer(
                kenshin.home().resolve("out/debit/" + Office.BANK_FILE),
                file,
                debit -> debit.account().number().equals(account));
        return Files.readString(file, ISO_8859_1).replaceAll("[^\\p{ASCII}]", "A");
    }

    private static Visitor.Answer check(Visitor clerk, String name, String content) {
        return clerk.follow(clerk.upload(clerk.token(), "", name, content));
    }

    private static void importNow(Visitor clerk, Visitor.Answer preview) {
        clerk.follow(clerk.post(preview.response().uri().getPath() + "/confirm", "now", "true"));
    }

    static Map<String, List<String>> everyRow(Installation kenshin) {
        Map<String, List<String>> tables = new TreeMap<>();
        try (Database database = kenshin.storage().openToRead()) {
            JdbcTemplate sql = new JdbcTemplate(database.dataSource());
            for (String table : sql.queryForList(
                    "select table_name from information_schema.tables where table_schema = current_schema and table_type = 'BASE TABLE' and lower(table_name) not like 'flyway%'",
                    String.class)) {
                tables.put(
                        table,
                        sql.queryForList("select * from " + table).stream()
                                .map(row -> Arrays.deepToString(row.values().toArray()))
                                .sorted()
                                .toList());
            }
        }
        assertThat(tables).hasSizeGreaterThan(20);
        return tables;
    }
}
