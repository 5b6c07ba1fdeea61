package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;
import kenshin.desk.export.Export;
import kenshin.formats.zengin.BankReport;
import kenshin.sample.SampleAccount;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Each thing on the list is followed to its page and done there, and must then be gone. */
class TodayTest {
    private static final String FILE = "/bank/" + Office.BANK_FILE;

    @OnBothDatabases
    void aBankFileLeadsUntilItIsSentAndTheMonthsPapersCanBeFetched(Installation kenshin) throws IOException {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor visitor = office.as("clerk");
            Clerk clerk = new Clerk(visitor);
            // Five bank days before Tuesday 16 July, with the 15th a holiday.
            office.today = LocalDate.of(2024, 7, 8);
            assertThat(todos(visitor).get(0))
                    .contains("Today", "Download the bank file", "4 debits", "Nobody has downloaded it");
            assertThat(visitor.page("/bank").text()).contains("Written, not downloaded");
            visitor.post(FILE + "/download").expect(200);
            assertThat(todos(visitor).get(0)).contains("was downloaded. Send it");
            office.today = office.today.plusDays(1);
            assertThat(todos(visitor).get(0)).contains("Late", "not recorded as sent");
            assertThat(clerk.carryOut("sent", Office.BANK_FILE).text()).contains("Sent, awaiting the result");
            assertThat(todos(visitor)).noneMatch(todo -> todo.contains("bank file"));

            assertThat(todos(visitor)).anyMatch(todo -> todo.endsWith("May 2024 that nobody has downloaded: 4."));
            String batch = visitor.page("/print?month=2024-05").field("name");
            office.as("auditor")
                    .post("/print", "month", "2024-05", "name", batch)
                    .expect(403);
            assertThat(textOf(visitor.post("/print", "month", "2024-05", "name", batch)))
                    .contains("202405-C1-1", "202405-C4-1")
                    .doesNotContain("202406-");
            assertThat(todos(visitor))
                    .noneMatch(todo -> todo.contains("May 2024 that nobody"))
                    .anyMatch(todo -> todo.endsWith("June 2024 that nobody has downloaded: 2."));

            // June's held reading misses the debit of 13 August unless it is billed by the 5th.
            office.today = LocalDate.of(2024, 8, 1);
            assertThat(todos(visitor))
                    .anyMatch(todo -> todo.startsWith("This week Bill the 1 held"))
                    .anyMatch(todo -> todo.startsWith("At once Get the result"));
            assertThat(visitor.page("/months/2024-06").text())
                    .contains("Not yet Bill every reading", "Done Post the results", "Not yet Close the month");

            fetchReports(visitor);

            office.today = LocalDate.of(2035, 1, 20);
            assertThat(todos(visitor)).anyMatch(todo -> todo.contains("2035年2月分の単価を入力"));
        }
    }

    @OnBothDatabases
    void failedDebitsAreRemindedTransfersMatchedAndACreditRefunded(Installation kenshin) throws IOException {
        try (Office office = Office.afterTheNight(kenshin)) {
            LocalDate day = LocalDate.of(2024, 7, 17);
            SampleAccount bank = new SampleAccount(new BankReport.OwnAccount("0177", "001", 1, "0000001"), Yen.ZERO)
                    .transfer(day, 50_000, "ﾀｶﾊｼ ﾐﾎﾝ");
            kenshin.answer(Office.BANK_FILE, debit -> true);
            Files.write(kenshin.input().resolve("bank/notice.txt"), bank.download(BankReport.Form.NOTICE, day, day));
            kenshin.nightly("2024-07-18").expect(3);
            office.today = LocalDate.of(2024, 7, 18);
            Visitor visitor = office.as("clerk");
            Clerk clerk = new Clerk(visitor);
            assertThat(String.join("\n", todos(visitor)))
                    .contains(
                            "Match the transfers that wait: 1.",
                            "Issue the reminders that are due: 4.",
                            "Debits that failed");

            Visitor.Answer list = visitor.page("/transfers");
            assertThat(list.text()).contains("髙橋 見本 (contract C2)", "same name");
            String line = list.all("href=\"/transfers/([^\"]+)\"").get(0);
            String[] split = {
                "member1_search",
                "髙橋",
                "member1",
                "C2",
                "member2_search",
                "山崎",
                "member2",
                "C3",
                "amount1",
                "20,000",
                "amount2",
                "1"
            };
            assertThat(clerk.fill("split", line, split).text()).contains("do not add up");
            split[split.length - 1] = "";
            assertThat(clerk.carryOut("split", line, split).text()).contains("C2 ¥20,000", "C3 ¥30,000");
            clerk.carryOut("unmatch", line);
            assertThat(clerk.carryOut("set-aside", line).text()).contains("A clerk set it");
            clerk.carryOut("unmatch", line);
            assertThat(clerk.carryOut("match-suggested", line, "member", "C2").text())
                    .contains("C2 ¥50,000");

            assertThat(visitor.page("/arrears").all("href=\"/members/([^\"]+)\""))
                    .containsExactly("C1", "C3", "C4");
            clerk.carryOut("remind-all", "");
            assertThat(String.join("\n", todos(visitor)))
                    .contains("letters that were issued: 3.")
                    .doesNotContain("Match the", "Issue the reminders");
            assertThat(textOf(visitor.post(visitor.page("/mailings")
                            .all("action=\"(/mailings/[^\"]+)\"")
                            .get(0))))
                    .contains("例子");
            assertThat(todos(visitor)).noneMatch(todo -> todo.contains("letters"));

            refund(office, visitor);
        }
    }

    private static void fetchReports(Visitor visitor) throws IOException {
        visitor.page("/?lang=ja");
        for (Export export : Export.values()) {
            assertThat(visitor.page("/downloads/table?month=2024-06&what=" + export.code())
                            .html()
                            .lines()
                            .findFirst()
                            .orElseThrow())
                    .startsWith("\uFEFF")
                    .doesNotContainPattern("[a-z]{3}");
        }
        assertThat(visitor.page("/downloads/table?month=2024-06&what=invoices").html())
                .hasLineCount(3)
                .contains("=\"\"" + Office.point(3), ",7225,", "\r\n")
                .doesNotContain(Office.ACCOUNT);
        assertThat(visitor.page("/downloads/accounts?month=2024-06&what=page").html())
                .contains("<html");
        assertThat(visitor.page("/downloads/accounts?month=2024-06&what=table").html())
                .contains("kyushu");
        assertThat(new String(
                        visitor.page("/downloads/journal?month=2024-06&what=kyushu")
                                .response()
                                .body(),
                        "windows-31j"))
                .contains("売掛金");
        visitor.get("/downloads/journal?month=2024-01&what=kyushu").expect(409);
        assertThat(textOf(visitor.page("/downloads/fuel-notice?month=2024-06&what=kyushu")))
                .contains("2.41");
        assertThat(visitor.page("/downloads/reconciliation?month=2024-06&what=days")
                        .html())
                .contains("kyushu,2024-06-10");
        visitor.get("/downloads/reconciliation?month=2024-06&what=other").expect(404);
    }

    private static void refund(Office office, Visitor visitor) {
        Clerk clerk = new Clerk(visitor);
        String name = "kyushu-20240723.txt";
        String page = "/refunds/" + name;
        office.kenshin.run("user second-person refund --reason policy").expect(0);
        assertThat(clerk.fill("write-refunds", "", "date", "2024-07-23", "member_search", "髙橋")
                        .text())
                .contains("Either choose one member");
        clerk.carryOut("write-refunds", "", "date", "2024-07-23", "member_search", "髙橋", "member", "C2");
        visitor.get(page).expect(404);
        assertThat(todos(visitor)).anyMatch(todo -> todo.contains("await a second person: 1."));
        office.users.add("chief", Role.OPERATOR, () -> Office.PASSWORD);
        Visitor chief = office.as("chief");
        chief.post(chief.page("/approvals").all("href=\"(/approvals/[^\"]+)\"").get(0) + "/approve")
                .expect(302);

        assertThat(todos(visitor)).anyMatch(todo -> todo.contains("Download the refund file"));
        assertThat(visitor.page("/refunds").text()).contains("Written, not downloaded");
        assertThat(office.kenshin.home().resolve("out/refund").resolve(name))
                .hasBinaryContent(
                        visitor.post(page + "/download").expect(200).response().body());
        assertThat(visitor.page(page).text())
                .contains("Downloaded, not sent", "****002")
                .doesNotContain("0000002");
        clerk.carryOut("refund-sent", name);
        visitor.post(page + "/download").expect(409);
        assertThat(clerk.carryOut("refund-returned", name, "member_search", "C2", "member", "C2")
                        .text())
                .contains("C2 Returned");
        assertThat(office.audit()).containsOnlyOnce("chief refund", "clerk download");
    }

    private static List<String> todos(Visitor visitor) {
        String list = visitor.page("/").all("(?s)id=\"todo\"(.*?)</section>").get(0);
        return Stream.of(list.split("<li>"))
                .skip(1)
                .map(item ->
                        item.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ").strip())
                .toList();
    }

    static String textOf(Visitor.Answer pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.expect(200).response().body())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
