package kenshin.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kenshin.console.EditedCoop.act;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.sample.SampleAccount;

/** Two members owe 7,500 yen each, so the debit of 5 July is 15,000 yen. */
class BankAccountFormsTest {
    private static final String DEBIT = "DEBIT-20240705-coop";
    private static final String STORES = "result,paid_on,paid_at,barcode,amount,chain,store,remitted_on\n"
            + "02,2024-08-20,0944,EAN91912345012345678901234567890101033101230003,3890,10,1,2024-09-05\n";

    @OnBothDatabases
    void aClerkClearsEveryLineAndClosesAMonthThatDiffersFromTheBank(Installation kenshin) throws IOException {
        try (Office office = EditedCoop.afterMay(kenshin, 2)) {
            office.today = LocalDate.of(2024, 8, 26);
            Clerk clerk = new Clerk(office.as("clerk"));
            act(clerk, "record-payment", "C1", "date", "2024-07-10", "amount", "1000", "reference", "P1");
            SampleAccount bank = new SampleAccount(new OwnAccount("0001", "001", 1, "0000001"), Yen.ZERO)
                    .transfer(july(8), 11_000, "FINANCE")
                    .transfer(july(10), 1_000, "SATO")
                    .transfer(july(11), 600, "SUZUKI")
                    .cancellation(july(12), 600, "TORIKESHI")
                    .transfer(july(16), 700, "TANAKA");
            String statement = asText(bank.download(Form.STATEMENT, july(1), office.today.minusDays(1)));
            leaveNoTrace(kenshin, clerk.visitor(), statement, asText(bank.download(Form.NOTICE, july(1), july(31))));
            kenshin.answer("coop-20240705.txt", debit -> false).write("stores/august.csv", STORES);
            Files.writeString(kenshin.input().resolve("bank/statement.txt"), statement, ISO_8859_1);
            kenshin.on("2024-08-26").run("import --input INPUT").expect(3);

            decideTheLines(clerk);
            assignTheStorePayment(clerk);
            explainTheDebit(clerk);
            takeARefundFileBack(clerk);
            // C1 has paid 1,000 and 3,890 yen, and C2 700.
            assertThat(kenshin.export("balances"))
                    .extracting(row -> row.get("balance"))
                    .containsExactly("-4890", "-700");
            kenshin.run("reconcile --month 2024-08").expect(0);
        }
    }

    private static void leaveNoTrace(Installation kenshin, Visitor visitor, String statement, String notice) {
        Map<String, List<String>> before = UploadsTest.everyRow(kenshin);
        Map.of(
                        "statement.txt", statement,
                        "notice.txt", notice,
                        "stores.csv", STORES,
                        "coop.yaml", EditedCoop.TARIFF.replace("price: 30", "price: 31"))
                .forEach((name, content) -> assertThat(
                                visitor.follow(visitor.upload(visitor.token(), "", name, content))
                                        .text())
                        .contains("Import it now"));
        assertThat(visitor.follow(visitor.upload(
                                visitor.token(), "rates/levy", "levy.csv", EditedCoop.LEVY + "\n2020-01,2026-12,4"))
                        .text())
                .contains("that would differ: 2.");
        assertThat(UploadsTest.everyRow(kenshin)).isEqualTo(before);
    }

    private static void decideTheLines(Clerk clerk) {
        act(clerk, "already-entered", "B20240710-001");
        act(clerk, "cancels", "B20240712-001", "original", "B20240711-001");
        act(clerk, "match", "B20240716-001", "member_search", "C2", "member", "C2");
        act(clerk, "forget-payer", "B20240716-001");
        act(clerk, "set-aside", "B20240708-001");
    }

    private static void assignTheStorePayment(Clerk clerk) {
        String reference = clerk.visitor()
                .page("/transfers")
                .all("assign-store-payment\\?for=([^\"]*)")
                .get(0);
        assertThat(act(clerk, "assign-store-payment", reference, "member_search", "C1", "member", "C1"))
                .contains("1,000 yen", "4,890 yen");
        assertThat(clerk.fill("assign-store-payment", reference, "member_search", "C2", "member", "C2")
                        .html())
                .doesNotContain("name=\"seal\"");
        assertThat(clerk.visitor().page("/transfers").text()).doesNotContain("no known payer");
        assertThat(clerk.visitor().page("/holds").text()).doesNotContain("barcode");
    }

    private static void explainTheDebit(Clerk clerk) {
        assertThat(act(clerk, "explain", "2024-07", "item", DEBIT)).contains("15,000 yen more");
        act(clerk, "explain-undo", "2024-07", "item", DEBIT);
        act(clerk, "explain-line", "2024-07", "item", DEBIT, "line", "B20240708-001");
        assertThat(act(clerk, "explain", "2024-07", "item", DEBIT)).contains("4,000 yen more");
        assertThat(clerk.carryOut("close", "2024-07").text()).contains("Done Close the month");
    }

    private static void takeARefundFileBack(Clerk clerk) {
        act(clerk, "write-refunds", "", "date", "2024-08-30", "member_search", "C1", "member", "C1");
        String file =
                clerk.visitor().page("/refunds").all("href=\"/refunds/([^\"]*)").get(0);
        Stream.of("refund-sent", "refund-undo-sent", "refund-withdraw").forEach(form -> act(clerk, form, file));
    }

    /** With its kana as letters, so that it can be sent as text. */
    private static String asText(byte[] file) {
        return new String(file, ISO_8859_1).replaceAll("[^\\p{ASCII}]", "A");
    }

    private static LocalDate july(int day) {
        return LocalDate.of(2024, 7, day);
    }
}
