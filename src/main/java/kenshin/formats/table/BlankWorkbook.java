package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apiguardian.api.API;

/** A workbook with a layout's Japanese headings and no rows. Its columns are text, so Excel keeps every digit that is typed. */
@API(status = INTERNAL)
public final class BlankWorkbook {
    private static final String OPEN_XML = "http://schemas.openxmlformats.org/";
    private static final String MAIN = "xmlns=\"" + OPEN_XML + "spreadsheetml/2006/main\"";
    private static final String RELATIONS = OPEN_XML + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private static final String TYPES = """
            <Types xmlns="%spackage/2006/content-types">\
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
            <Default Extension="xml" ContentType="application/xml"/>\
            <Override PartName="/xl/workbook.xml" ContentType="%2$ssheet.main+xml"/>\
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%2$sworksheet+xml"/>\
            <Override PartName="/xl/styles.xml" ContentType="%2$sstyles+xml"/></Types>""".formatted(OPEN_XML, TYPE);

    /** Style 1 is text, 2 an optional heading, and 3 a needed one. */
    private static final String STYLES = """
            <styleSheet %s><fonts count="2"><font><sz val="11"/><name val="Yu Gothic"/></font>\
            <font><b/><sz val="11"/><name val="Yu Gothic"/></font></fonts>\
            <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>\
            <fill><patternFill patternType="solid"><fgColor rgb="FFFFF2CC"/></patternFill></fill></fills>\
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
            <cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
            <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>\
            <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>\
            <xf numFmtId="49" fontId="1" fillId="2" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/>\
            </cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""".formatted(MAIN);

    private static final int LETTERS = 26;
    private static final int WIDTH_PER_CHARACTER = 3;
    private static final int MIN_WIDTH = 12;

    private BlankWorkbook() {}

    public static void write(Layout layout, UnaryOperator<String> headings, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out, UTF_8)) {
            add(zip, "[Content_Types].xml", TYPES);
            add(zip, "_rels/.rels", relations(relation("officeDocument", "xl/workbook.xml")));
            add(
                    zip,
                    "xl/workbook.xml",
                    "<workbook %s xmlns:r=\"%s\"><sheets><sheet name=\"入力\" sheetId=\"1\" r:id=\"worksheet\"/></sheets></workbook>"
                            .formatted(MAIN, RELATIONS));
            add(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    relations(relation("worksheet", "worksheets/sheet1.xml") + relation("styles", "styles.xml")));
            add(zip, "xl/styles.xml", STYLES);
            add(zip, "xl/worksheets/sheet1.xml", sheet(layout, headings));
        }
    }

    private static String sheet(Layout layout, UnaryOperator<String> headings) {
        StringBuilder columns = new StringBuilder();
        StringBuilder cells = new StringBuilder();
        for (int at = 0; at < layout.columns().size(); at++) {
            String column = layout.columns().get(at);
            String heading = headings.apply(column);
            boolean needed =
                    layout.needs().stream().anyMatch(need -> need.get(0).equals(column));
            columns.append("<col min=\"%s\" max=\"%1$s\" width=\"%s\" style=\"1\" customWidth=\"1\"/>"
                    .formatted(at + 1, Math.max(MIN_WIDTH, heading.length() * WIDTH_PER_CHARACTER + 2)));
            cells.append("<c r=\"%s1\" s=\"%s\" t=\"inlineStr\"><is><t>%s</t></is></c>"
                    .formatted(lettersOf(at), needed ? 3 : 2, heading));
        }
        return """
                <worksheet %s><sheetViews><sheetView workbookViewId="0">\
                <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>\
                <cols>%s</cols><sheetData><row r="1">%s</row></sheetData></worksheet>""".formatted(MAIN, columns, cells);
    }

    private static String lettersOf(int column) {
        return (column < LETTERS ? "" : lettersOf(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    private static String relation(String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s/%1$s\" Target=\"%s\"/>".formatted(type, RELATIONS, target);
    }

    private static String relations(String each) {
        return "<Relationships xmlns=\"" + OPEN_XML + "package/2006/relationships\">" + each + "</Relationships>";
    }

    private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml).getBytes(UTF_8));
    }
}
