package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Types a workbook's XML, for what no one library writes. */
public final class Xlsx {
    public static final String SHEET = "xl/worksheets/sheet1.xml";
    public static final String BOOK = "xl/workbook.xml";
    public static final String LINKS = "xl/_rels/workbook.xml.rels";
    private static final int FIRST_OWN_FORMAT = 176;

    private final StringBuilder rows = new StringBuilder();
    private final List<String> formats = new ArrayList<>(List.of("General"));
    private String merges = "";
    private String calculation = "";

    /** A cell is a text, a number, or XML. */
    public Xlsx row(Object... cells) {
        rows.append("<row>");
        for (Object cell : cells) {
            String text = cell.toString();
            if (cell instanceof Number) {
                rows.append(number(text, "General"));
            } else {
                rows.append(text.isEmpty() ? "<c/>" : text.startsWith("<c") ? text : text(text, "General"));
            }
        }
        rows.append("</row>");
        return this;
    }

    public Xlsx hiddenRow(Object... cells) {
        int start = rows.length();
        row(cells).rows.insert(start + "<row".length(), " hidden='1'");
        return this;
    }

    public String number(Object stored, String format) {
        return "<c s='%d'><v>%s</v></c>".formatted(style(format), stored);
    }

    public String text(String text, String format) {
        return "<c s='%d' t='inlineStr'><is><t>%s</t></is></c>".formatted(style(format), text);
    }

    public static String formula(String formula, Object result) {
        return "<c><f>%s</f><v>%s</v></c>".formatted(formula, result);
    }

    public Xlsx merged(String... areas) {
        merges = Stream.of(areas)
                .map("<mergeCell ref='%s'/>"::formatted)
                .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>"));
        return this;
    }

    public Xlsx awaitingCalculation() {
        calculation = "<calcPr calcId='124519' fullCalcOnLoad='1'/>";
        return this;
    }

    public Map<String, String> parts() {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("_rels/.rels", "<Relationships>" + link("officeDocument", BOOK) + "</Relationships>");
        parts.put(
                BOOK,
                "<workbook xmlns:r='urn:r'><sheets><sheet name='一覧' r:id='worksheet'/></sheets>%s</workbook>"
                        .formatted(calculation));
        parts.put(
                LINKS,
                "<Relationships>%s%s</Relationships>"
                        .formatted(link("worksheet", "worksheets/sheet1.xml"), link("styles", "styles.xml")));
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs></styleSheet>"
                        .formatted(
                                eachFormat("<numFmt numFmtId='%d' formatCode='%s'/>"),
                                eachFormat("<xf numFmtId='%d'/>")));
        parts.put(SHEET, "<worksheet><sheetData>" + rows + "</sheetData>" + merges + "</worksheet>");
        return parts;
    }

    public byte[] bytes() {
        return zip(parts());
    }

    /** With text replaced in one part, which must have it. */
    public byte[] bytes(String part, String old, String replacement) {
        Map<String, String> parts = parts();
        if (!parts.get(part).contains(old)) {
            throw new IllegalArgumentException(old);
        }
        parts.put(part, parts.get(part).replace(old, replacement));
        return zip(parts);
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static String link(String type, String target) {
        return "<Relationship Id='%s' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s' Target='%s'/>"
                .formatted(type, type, target);
    }

    private String eachFormat(String element) {
        return IntStream.range(0, formats.size())
                .mapToObj(at ->
                        element.formatted(FIRST_OWN_FORMAT + at, formats.get(at).replace("<", "&lt;")))
                .collect(Collectors.joining());
    }

    private int style(String format) {
        if (!formats.contains(format)) {
            formats.add(format);
        }
        return formats.indexOf(format);
    }
}
