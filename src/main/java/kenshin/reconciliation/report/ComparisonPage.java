package kenshin.reconciliation.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.reconciliation.comparison.CauseTotals.CauseGroup;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;

/**
 * A comparison as one page that a manager can print and sign.
 *
 * @param verdict the end of its message's key: agree, disagree or nothing
 * @param source the other system's file, which its hash ties to the signature
 */
@API(status = INTERNAL)
public record ComparisonPage(
        YearMonth month,
        LocalDate today,
        Language language,
        String verdict,
        Path source,
        List<ResultLine> results,
        List<CauseGroup> causes) {
    /** The bills or rows with one result, and what each system's add up to. */
    public record ResultLine(Message label, long count, Yen ours, Yen theirs) {}

    public String html() {
        HtmlBuilder html = new HtmlBuilder();
        String title = text("title", month.getYear(), PageFrame.nameOf(month, language));
        html.within("body.comparison", () -> {
            html.within("header", () -> html.put("h1", title).put("p", text("as_of", today)));
            headline(html);
            html.within("section", () -> results(html.put("h2", text("results"))));
            if (!causes.isEmpty()) {
                html.within(
                        "section", () -> causes(html.put("h2", text("causes")).put("p.note", text("causes_note"))));
            }
            html.within("section.signing", () -> signing(html));
        });
        return PageFrame.framed(language, title, html);
    }

    private void headline(HtmlBuilder html) {
        Yen ours = Yen.sum(results, ResultLine::ours);
        Yen theirs = Yen.sum(results, ResultLine::theirs);
        html.within(
                "div.verdict."
                        + (verdict.equals("disagree") ? "unsound" : verdict.equals("agree") ? "sound" : "vacant"),
                () -> html.put("h2", text(verdict)).within("dl", () -> {
                    figure(html, "ours", ours);
                    figure(html, "theirs", theirs);
                    figure(html, "difference", ours.minus(theirs));
                }));
    }

    private void figure(HtmlBuilder html, String name, Yen amount) {
        html.within(
                "div",
                () -> html.put("dt", text(name)).put("dd", amount.grouped().replace('-', '−')));
    }

    private void results(HtmlBuilder html) {
        html.table(
                "table",
                texts("result", "count", "ours", "theirs", "difference"),
                1,
                () -> results.forEach(line -> html.within(
                        "tr",
                        () -> html.put("th", line.label().in(language))
                                .number(Counts.grouped(line.count()))
                                .number(line.ours().grouped())
                                .number(line.theirs().grouped())
                                .number(line.ours().minus(line.theirs()).grouped()))));
    }

    private void causes(HtmlBuilder html) {
        html.table(
                "table.causes",
                texts("cause", "example", "count", "difference"),
                2,
                () -> causes.forEach(group -> html.within(
                        "tr",
                        () -> html.put("th", group.cause().label().in(language))
                                .within("td", () -> {
                                    group.examples()
                                            .forEach(example -> html.put(
                                                            "p",
                                                            language.text(
                                                                    "comparison.example",
                                                                    example.invoiceNo(),
                                                                    example.explanation()
                                                                            .evidence()
                                                                            .in(language)))
                                                    .put(
                                                            "p.remedy",
                                                            example.explanation()
                                                                    .advice()
                                                                    .in(language)));
                                    if (group.moreRemedies()) {
                                        html.put("p.note", language.text("comparison.more_remedies"));
                                    }
                                })
                                .number(Counts.grouped(group.bills()))
                                .number(group.sum().grouped()))));
    }

    private void signing(HtmlBuilder html) {
        html.put("h2", text("signing"))
                .put("p.note", text("source", String.valueOf(source.getFileName()), SafeFiles.sha256(source), month))
                .within(
                        "div.boxes",
                        () -> texts("remarks", "prepared", "checked", "approved")
                                .forEach(box -> html.put("div", box)));
    }

    private List<String> texts(String... names) {
        return Stream.of(names).map(this::text).toList();
    }

    private String text(String name, Object... arguments) {
        return language.text("comparison.page." + name, arguments);
    }
}
