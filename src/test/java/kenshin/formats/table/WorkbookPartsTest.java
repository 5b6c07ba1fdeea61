package kenshin.formats.table;

import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.TableFixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every valid way to lay a workbook out opens, and what would exhaust memory or time is refused. */
class WorkbookPartsTest {
    private static final String RECORD = "a 2024-06-10 5";

    private final Xlsx sheet = new Xlsx().row("name", "date", "kwh").row("a", "2024-06-10", 5);

    private static TableFixtures.Outcome<String> read(byte[] bytes) {
        return TableTest.read(file(bytes), ColumnNames.STANDARD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /xl/worksheets/sheet1.xml   | xl/worksheets/sheet1.xml
            ./worksheets/sheet1.xml     | xl/worksheets/sheet1.xml
            ../data/a.xml               | data/a.xml
            ../xl/./x/../a.xml          | xl/a.xml
            Worksheets/Sheet1.XML       | XL/worksheets/sheet1.xml
            sheet%201+.xml              | xl/sheet 1+.xml
            sheet%201.xml               | xl/sheet%201.xml
            %E6%A4%9C%E9%87%9D.xml      | xl/検針.xml
            検針.xml                     | xl/%e6%a4%9c%e9%87%9d.xml
            worksheets/sheet1.xml       | xl\\worksheets\\sheet1.xml
            """)
    void aPartOpensByAnySpellingOfItsName(String target, String entry) {
        Map<String, String> parts = sheet.parts();
        parts.put(entry, parts.remove(Xlsx.SHEET));
        parts.put(Xlsx.LINKS, parts.get(Xlsx.LINKS).replace("worksheets/sheet1.xml", target));
        assertThat(read(Xlsx.zip(parts)).only()).isEqualTo(RECORD);
    }

    @Test
    void aStrictWorkbookOpensUnderAnotherNameAndWithPrefixes() {
        Map<String, String> parts =
                sheet.row("b", "<c t='d'><v>2024-06-11T00:00:00</v></c>", 6).parts();
        parts.put("book.xml", parts.remove(Xlsx.BOOK));
        parts.put("_rels/book.xml.rels", parts.remove(Xlsx.LINKS).replace("Target='", "Target='xl/"));
        parts.replaceAll((name, xml) -> xml.replace(Xlsx.BOOK, "/book.xml")
                .replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                .replaceAll("<(/?)", "<$1x:")
                .replaceFirst("<x:\\w+", "$0 xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'"));
        assertThat(read(Xlsx.zip(parts)).records()).containsExactly(RECORD, "b 2024-06-11 6");
    }

    @Test
    void cellsInTheLastColumnDoNotWidenTheRows() throws Exception {
        sheet.row("b", "2024-06-10", 6, "<c r='XFD3' s='0'/>").row("c", "2024-06-10", 7, "<c r='XFD4'><v>1</v></c>");
        assertThat(read(sheet.bytes()).records()).containsExactly(RECORD, "b 2024-06-10 6", "c 2024-06-10 7");
        try (Workbook workbook = Workbook.open(file(sheet.bytes()));
                RowSource rows = workbook.rows(workbook.sheets().get(0), () -> {})) {
            assertThat(Stream.generate(rows::next).limit(4).map(row -> row.cells().length))
                    .containsExactly(3, 3, 3, 1025);
        }
    }

    static Stream<Arguments> excesses() {
        String end = "</sheetData>";
        return Stream.of(
                excess("workbook.outsized_xml", Xlsx.SHEET, end, "<" + "x".repeat(2 << 20) + "/>"),
                excess("workbook.outsized_xml", Xlsx.SHEET, end, "<" + "x".repeat(1_001) + "/>"),
                excess("workbook.outsized_xml", Xlsx.SHEET, end, numbered("<n%d/>", 2_001)),
                excess("workbook.outsized_xml", Xlsx.SHEET, end, numbered("<n a%d=''/>", 2_001)),
                excess("workbook.outsized_xml", Xlsx.SHEET, end, numbered("<n xmlns:p%d='u'/>", 2_001)),
                excess("workbook.outsized_xml", Xlsx.BOOK, "</sheets>", numbered("<?p%d?>", 2_001)),
                excess("table.damaged_workbook", Xlsx.SHEET, end, "<n a='" + "x".repeat(2 << 20) + "'/>"),
                excess("table.damaged_workbook", Xlsx.SHEET, end, "<n>".repeat(101) + "</n>".repeat(101)),
                excess("table.damaged_workbook", Xlsx.BOOK, "</sheets>", "<sheet name='b' r:id='worksheet'/>"),
                excess("table.damaged_workbook", Xlsx.SHEET, end, "<mergeCell ref='A2:B2'/><mergeCell ref='B2:C2'/>"),
                excess("table.too_many_rows", Xlsx.SHEET, end, "<row/>".repeat(1 << 20)),
                excess("workbook.too_many_merges", Xlsx.SHEET, end, numbered("<mergeCell ref='D%d'/>", 200_001)),
                excess("workbook.too_many_styles", "xl/styles.xml", "</cellXfs>", "<xf/>".repeat(100_000)),
                excess(
                        "workbook.too_many_styles",
                        "xl/styles.xml",
                        "</numFmts>",
                        numbered("<numFmt numFmtId='%d'/>", 2_001)),
                excess(
                        "workbook.too_many_parts",
                        Xlsx.LINKS,
                        "</Relationships>",
                        numbered("<Relationship Id='%d'/>", 2_001)));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("excesses")
    void anExcessIsRefusedWithItsLimit(String key, String part, String before, String xml) {
        byte[] bytes = sheet.bytes(part, before, xml + before);
        assertThat(refusal(() -> read(bytes))).singleElement().asString().endsWith(" " + key);
    }

    @Test
    void aZipOfVeryManyPartsIsRefused() {
        Map<String, String> parts = sheet.parts();
        IntStream.range(0, 1_100).forEach(number -> parts.put("x".repeat(1_000) + number, ""));
        assertThat(refusal(() -> read(Xlsx.zip(parts)))).containsExactly("0 workbook.too_many_parts");
    }

    @Test
    void oneLongTextInVeryManyCellsIsRefused() {
        IntStream.range(0, 300).forEach(number -> sheet.row("a", "2024-06-10", 5, "<c t='s'><v>0</v></c>"));
        Map<String, String> parts = sheet.parts();
        parts.put("xl/t.xml", "<sst><si><t>" + "x".repeat(60_000) + "</t></si></sst>");
        parts.put(Xlsx.LINKS, parts.get(Xlsx.LINKS).replace("</", Xlsx.link("sharedStrings", "t.xml") + "</"));
        assertThat(refusal(() -> read(Xlsx.zip(parts)))).containsExactly("0 table.workbook_too_large");
    }

    @Test
    void aHeadingBeyondTheTableColumnsIsNotPassedOver() {
        Xlsx wide = new Xlsx().row("name", "date", "kwh", "<c r='XFD1' t='str'><v>address</v></c>");
        assertThat(refusal(() -> read(wide.bytes()))).isEqualTo(List.of("1 workbook.too_far_right"));
    }

    private static Arguments excess(String key, String part, String before, String xml) {
        return Arguments.of(key, part, before, xml);
    }

    private static String numbered(String element, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> element.replace("%d", Integer.toString(number)))
                .collect(Collectors.joining());
    }
}
