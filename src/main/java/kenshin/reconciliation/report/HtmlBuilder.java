package kenshin.reconciliation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.springframework.web.util.HtmlUtils;

/** Builds a page. Text is always escaped; tags and class names come from the source alone. */
@API(status = INTERNAL)
public final class HtmlBuilder {
    private final StringBuilder page = new StringBuilder();

    /** An element is written as its tag, or as in a style sheet: {@code td.number.zero}. */
    public HtmlBuilder within(String element, Runnable content) {
        int dot = element.indexOf('.');
        String tag = dot < 0 ? element : element.substring(0, dot);
        page.append('<').append(tag);
        if (dot >= 0) {
            page.append(" class=\"")
                    .append(element.substring(dot + 1).replace('.', ' '))
                    .append('"');
        }
        page.append('>');
        content.run();
        page.append("</").append(tag).append('>');
        if (!tag.equals("td") && !tag.equals("th")) {
            page.append('\n');
        }
        return this;
    }

    public HtmlBuilder put(String element, Object text) {
        return within(element, () -> put(text));
    }

    public HtmlBuilder put(Object text) {
        page.append(HtmlUtils.htmlEscape(text.toString(), UTF_8.name()));
        return this;
    }

    /** A cell with a figure that is already formatted. */
    public HtmlBuilder number(String figure) {
        String signed = figure.replace('-', '−');
        String element = figure.equals("0") ? "td.number.zero" : "td.number";
        return put(figure.contains(".") ? element + ".with_sen" : element, signed);
    }

    /** The first headings are for text, the others for numbers. It scrolls sideways on a narrow screen. */
    public void table(String element, List<String> headings, int textColumns, Runnable rows) {
        within(
                "div.scroll",
                () -> within(element, () -> {
                    within(
                            "thead",
                            () -> within("tr", () -> {
                                for (int column = 0; column < headings.size(); column++) {
                                    put(column < textColumns ? "th" : "th.number", headings.get(column));
                                }
                            }));
                    within("tbody", rows);
                }));
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
