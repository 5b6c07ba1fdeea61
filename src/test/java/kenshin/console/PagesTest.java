package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.intake.RejectionReason;
import kenshin.nightly.Task;
import kenshin.rating.HoldReason;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final String MEMBER_LINK = "href=\"/members/([^\"]+)\"";
    private static final String NEXT_LINK = "rel=\"next\" href=\"([^\"]+)\"";

    @OnBothDatabases
    void everyPageIsWholeInBothLanguagesKeepsMarkupAsTextAndMasksAccounts(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            kenshin.write("readings/june-fixed.csv", Office.READINGS, Office.june(1, "300"))
                    .answer(Office.BANK_FILE, debit -> true)
                    .nightly("2024-07-18")
                    .expect(3);
            kenshin.run("holds release C2 --reason", Office.MARKUP).expect(0);
            Visitor clerk = office.as("clerk");

            for (String language : List.of("ja", "en")) {
                clerk.page("/?lang=" + language);
                Map<String, Visitor.Answer> pages = crawl(clerk);
                pages.forEach((path, page) -> assertThat(page.html())
                        .as(path)
                        .startsWith("<!DOCTYPE html>")
                        .contains("<html lang=\"" + language + "\"", "<h1")
                        .doesNotContain(
                                "??", "null", "<script", "<b>x", " style=", "http://", "https://", Office.ACCOUNT));
                for (String path : List.of(
                        "/members",
                        "/members/C1",
                        "/invoices",
                        "/invoices/202406-C1-1",
                        "/rebill?month=2024-06",
                        "/holds",
                        "/audit")) {
                    assertThat(pages.get(path).text()).as(path).contains(Office.MARKUP);
                }
                assertThat(pages.get("/bank/" + Office.BANK_FILE).text()).contains("0009-002-****321");
            }
            assertThat(clerk.page("/members?q=%22%3E%3Cb%3Ex%00").html()).doesNotContain("<b>x");
            assertThat(clerk.page("/invoices/202406-C1-1").text()).contains("¥7,225", "260 2.41 626.60");
            assertThat(clerk.page("/invoices/202406-C1-1/pdf").html()).startsWith("%PDF-");
            clerk.get("/invoices/202406-C1-9/pdf").expect(404);
            assertThat(clerk.page("/fuel").text()).containsPattern("九州 [^ ]*きほんメニュー[^ ]* 2\\.41 yen/kWh");
        }
    }

    @OnBothDatabases
    void searchForgivesHowANameIsTyped(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            Visitor viewer = office.as("auditor");
            Map<String, String> expected = Map.ofEntries(
                    Map.entry("高橋見本", "C2"),
                    Map.entry("タカハシ", "C2"),
                    Map.entry("ﾀｶﾊｼ　ﾐﾎﾝ", "C2"),
                    Map.entry("山崎 例子", "C3"),
                    Map.entry("やまざきじゅんこ", "C3"),
                    Map.entry("ヤマサキ", "C3"),
                    Map.entry("スーパー", "C4"),
                    Map.entry("ｓａｍｐｌｅ (a+) café", "C4"),
                    Map.entry("さんぷる", "C1 C4"),
                    Map.entry("ｃ３", "C3"),
                    Map.entry("09-0000-0000-0000-0000-0002", "C2"),
                    Map.entry("00004", "C4"),
                    Map.entry("<script>", "C1"),
                    Map.entry("%", ""),
                    Map.entry(".*[\\'", ""),
                    Map.entry(Office.ACCOUNT, ""));
            expected.forEach((typed, contracts) -> assertThat(String.join(
                            " ",
                            viewer.page("/members?q=" + URLEncoder.encode(typed, UTF_8))
                                    .all(MEMBER_LINK)))
                    .as(typed)
                    .isEqualTo(contracts));
            assertThat(viewer.get("/members?q=202406-C1-1").location()).isEqualTo("/invoices/202406-C1-1");
        }
    }

    @OnBothDatabases
    void listsGoOnWithoutGapOrRepeatAndTheCalendarFollowsAReadingDateThatMoved(Installation kenshin) {
        // 120 are read on 10 May, when the first ends. A day late in June, 60 are billed and 55 are held.
        kenshin.withTerms()
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,end_date,name,payment_method",
                        rows(
                                1,
                                120,
                                n -> "C%03d,%s,kyushu-kihon,30A,2019-10-01,%s,見本,transfer"
                                        .formatted(n, Office.point(n), n == 1 ? "2024-05-10" : "")))
                .write(
                        "readings/may.csv",
                        Office.READINGS,
                        rows(1, 120, n -> Office.point(n) + ",2024-04-10,2024-05-10,260"))
                .nightly("2024-05-10")
                .expect(0);
        try (Office office = new Office(kenshin)) {
            Visitor viewer = office.as("auditor");
            assertThat(viewer.page("/").text()).contains(" 10 119 expected 11 ", "No night has run since Fri 10 May");

            kenshin.write(
                            "readings/june.csv",
                            Office.READINGS,
                            rows(2, 116, n -> Office.point(n) + ",2024-05-10,2024-06-11," + (n <= 61 ? 260 : 2600)))
                    .nightly("2024-06-11")
                    .expect(3);

            assertThat(viewer.page("/").text())
                    .contains(" 10 11 55 held 60 billed 119 expected 12 ", "Usage has jumped: deal with 55");
            assertThat(everyPage(viewer, "/members?q=%E8%A6%8B", MEMBER_LINK))
                    .hasSize(120)
                    .doesNotHaveDuplicates();
            assertThat(everyPage(viewer, "/invoices?month=2024-05", "href=\"/invoices/([^\"]+)\""))
                    .hasSize(120)
                    .doesNotHaveDuplicates();
            assertThat(everyPage(viewer, "/holds?reason=usage_above_limit", MEMBER_LINK))
                    .hasSize(55)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void everyTextThatATemplateOrAHoldNeedsExists() throws IOException {
        List<String> keys = new ArrayList<>();
        try (Stream<Path> templates = Files.list(Path.of("src/main/resources/kenshin/console/pages"))) {
            templates.forEach(template -> Pattern.compile("#\\{([a-z_.]+)[(}]")
                    .matcher(Installation.read(template))
                    .results()
                    .forEach(key -> keys.add("console." + key.group(1))));
        }
        assertThat(keys).contains("console.today.title");
        Stream.<Coded>concat(Stream.of(HoldReason.values()), Stream.of(RejectionReason.values()))
                .forEach(reason -> keys.add("console.reason." + reason.code()));
        Stream.of(Task.Command.values()).forEach(command -> keys.add("console.command." + command.code()));
        assertThat(Language.EN.bundle("console").keySet()).containsAll(keys);
    }

    /** Every page that links lead to, but for other months, the other language and what is not a page of the console. */
    private static Map<String, Visitor.Answer> crawl(Visitor visitor) {
        Map<String, Visitor.Answer> pages = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>(List.of("/"));
        while (!waiting.isEmpty()) {
            String path = waiting.pop();
            if (!pages.containsKey(path)
                    && !path.matches(
                            "/(fuel|print|downloads|transfers)?\\?month=.*|/months/.*|.*/(pdf|csv|templates/.*)|/reconciliation/.*")) {
                pages.put(path, visitor.page(path));
                waiting.addAll(pages.get(path).all("<a [^>]*href=\"(/[^\"]*)\""));
            }
        }
        return pages;
    }

    private static List<String> everyPage(Visitor visitor, String path, String pattern) {
        Visitor.Answer page = visitor.page(path);
        List<String> found = new ArrayList<>(page.all(pattern));
        assertThat(found).hasSizeLessThanOrEqualTo(50);
        page.all(NEXT_LINK).forEach(next -> found.addAll(everyPage(visitor, next, pattern)));
        return found;
    }

    private static String rows(int first, int last, IntFunction<String> row) {
        return IntStream.rangeClosed(first, last).mapToObj(row).collect(Collectors.joining("\n"));
    }
}
