package kenshin.reconciliation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import kenshin.core.Language;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.springframework.core.io.ClassPathResource;

/** What the printable pages share: the head, the style sheet, and a month as a title names it. */
@API(status = INTERNAL)
public final class PageFrame {
    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="%s">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            %s<style>
            %s</style>
            </head>
            %s</html>
            """;

    private PageFrame() {}

    public static String framed(Language language, String title, HtmlBuilder body) {
        return FRAME.formatted(language.code(), new HtmlBuilder().put("title", title), styleSheet(), body);
    }

    public static String nameOf(YearMonth month, Language language) {
        return month.format(DateTimeFormatter.ofPattern(language == Language.JA ? "M" : "MMMM", Locale.ENGLISH));
    }

    private static String styleSheet() {
        return Uncheck.get(() -> new ClassPathResource("kenshin/reconciliation/report.css").getContentAsString(UTF_8));
    }
}
