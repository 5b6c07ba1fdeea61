package kenshin.console;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.sample.SampleAccount;
import org.openqa.selenium.Keys;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.PathContainer;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPatternParser;

/** Visits every kind of page in Japanese, and gathers what the {@link PageCheck} finds. */
final class Tour {
    private static final LocalDate TODAY = LocalDate.of(2024, 7, 18);

    final List<String> faults = new ArrayList<>();
    private final List<String> visited = new ArrayList<>();
    private final Browser browser;
    private final Office office;
    private final Visitor visitor;
    private final Clerk clerk;

    Tour(Browser browser, Office office) {
        this.browser = browser;
        this.office = office;
        this.visitor = EditedCoop.inJapanese(office);
        this.clerk = new Clerk(visitor);
    }

    /** With holds, failed debits, a transfer from nobody known, and a credit to refund. */
    static Office office(Installation kenshin) throws IOException {
        Office.withInput(kenshin)
                .edit("contracts/all.csv", Office.MARKUP, "見本 一郎")
                .write("payments/a.csv", "reference,contract_id,date,amount", "P1,C3,2024-06-05,30000")
                .nightly("2024-06-10")
                .expect(3);
        kenshin.run("debit --date 2024-07-16").expect(0);
        kenshin.answer(Office.BANK_FILE, debit -> debit.customerNumber() < 3);
        SampleAccount bank = new SampleAccount(new BankReport.OwnAccount("0177", "001", 1, "0000001"), Yen.ZERO)
                .transfer(TODAY, 5_000, "ﾀｶﾊｼ ﾐﾎﾝ");
        Files.write(kenshin.input().resolve("bank/notice.txt"), bank.download(BankReport.Form.NOTICE, TODAY, TODAY));
        kenshin.nightly(TODAY.toString()).expect(3);
        kenshin.run("user second-person write-off --reason 理事会の決定").expect(0);
        Office office = new Office(kenshin);
        office.today = TODAY;
        return office;
    }

    void walk() {
        look("/login?lang=ja&failed");
        browser.type("[name=username]", "clerk", Keys.TAB, Office.PASSWORD, Keys.ENTER);
        browser.see("やること");
        check("/");
        useTheMenuOfAPhone();
        fillInAForm();
        uploadAndImport();

        clerk.carryOut("remind-all", "");
        clerk.carryOut("write-off", "C1", "debt", "all");
        clerk.carryOut("change-address", "C4", "from", "2024-07-01", "name", "見本 四郎");
        clerk.carryOut("correct-reading", "C1", "reading", "2024-05-10", "kwh", "300");
        clerk.carryOut("write-refunds", "", "date", "2024-07-25", "member_search", "C3", "member", "C3");
        Stream.of("/holds", "/approvals", "/refunds", "/transfers", "/runs").forEach(list -> {
            look(list);
            look(visitor.page(list).all("href=\"(" + list + "/[^\"]+)\"").get(0));
        });
        Stream.of(
                        "/members/C1",
                        "/invoices?month=2024-06",
                        "/invoices/202406-C1-1",
                        "/rebill?month=2024-06",
                        "/edits",
                        "/bank",
                        "/bank/" + Office.BANK_FILE,
                        "/arrears",
                        "/print?month=2024-06",
                        "/mailings",
                        "/downloads?month=2024-06",
                        "/reconciliation",
                        "/months/2024-06",
                        "/fuel?month=2024-06",
                        "/audit",
                        "/password",
                        "/forms/new-member",
                        "/nowhere")
                .forEach(this::look);
        readEveryFormAndRun();
    }

    /** From Spring's own table. A route that answers with a file has no page. */
    List<String> unvisitedRoutes() {
        return office.console.get(RequestMappingHandlerMapping.class).getHandlerMethods().entrySet().stream()
                .filter(route ->
                        route.getKey().getMethodsCondition().getMethods().contains(RequestMethod.GET))
                .filter(route -> route.getValue().getMethod().getReturnType() != ResponseEntity.class)
                .flatMap(route -> route.getKey().getPatternValues().stream())
                .filter(route -> visited.stream()
                        .map(PathContainer::parsePath)
                        .noneMatch(PathPatternParser.defaultInstance.parse(route)::matches))
                .toList();
    }

    private void useTheMenuOfAPhone() {
        browser.resize(PageCheck.PHONE);
        browser.choose("メニュー");
        check("menu");
        browser.resize(PageCheck.PHONE);
        browser.choose("組合員");
        browser.see("検索");
        check("/members");
    }

    private void fillInAForm() {
        open("/forms/instalments?for=C2");
        browser.type("[name=count]", "三", Keys.ENTER);
        browser.see("赤字の項目");
        check("wrong answer");
        browser.type("[name=count]", Keys.BACK_SPACE, "3", Keys.ENTER);
        browser.see("確定するとどうなるか");
        check("preview");
        browser.type("[name=reason]", "電話で依頼", Keys.ENTER);
        browser.see("3 回払いにしました");
        check("result");
    }

    private void uploadAndImport() {
        office.kenshin.write(
                "../more.csv", Office.READINGS, Office.june(4, "260"), Office.june(3, "300"), Office.june(9, "1"));
        look("/uploads");
        browser.type(
                "[name=file]", office.kenshin.input().resolveSibling("more.csv").toString());
        browser.click("#upload button");
        browser.see("追加しない");
        check("upload");
        browser.click("form[action$=confirm] button");
        browser.see("完了しました");
        check("work");
    }

    /** These share their templates with pages that Chromium has seen, so only their words are left to check. */
    private void readEveryFormAndRun() {
        visited.stream()
                .distinct()
                .map(visitor::get)
                .flatMap(page -> page.all("href=\"(/(?:forms|runs|holds)/[^\"]+)\"").stream())
                .distinct()
                .forEach(link ->
                        PageCheck.rawIn(visitor.page(link).text()).forEach(fault -> faults.add(link + ": " + fault)));
    }

    private void look(String path) {
        open(path);
        check(path);
    }

    private void open(String path) {
        browser.open(office.console.address().resolve(path));
    }

    private void check(String name) {
        visited.add(browser.address().getPath());
        faults.addAll(browser.faults(name));
    }
}
