package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.TableFixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kenshin.core.BadFileException;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String HEADER = "<row>" + text("name") + text("date") + text("kwh") + "</row>";

    private static TableFixtures.Outcome<String> read(byte[] bytes) {
        return TableTest.read(file(bytes), ColumnNames.STANDARD);
    }

    @Test
    void aWorkbookGivesTheSameRecordsAsText() throws IOException {
        var outcome = read(written("検針"));
        assertThat(outcome.faults()).containsExactly("7 table.uncalculated");
        assertThat(outcome.records()).containsExactly("髙橋 𠮷 2024-06-10 0.3", "000123 2024-06-10 1260");
        assertThat(outcome.lines()).containsExactly(4L, 6L);
    }

    @Test
    void twoSheetsThatMatchAreRefused() throws IOException {
        byte[] bytes = written("5月", "6月");
        assertThat(refusal(() -> read(bytes))).containsExactly("0 table.two_sheets");
    }

    @Test
    void furiganaIsLeftOutAndCachedResultsAreUsed() throws IOException {
        String name = "<c t='inlineStr'><is><r><t>山</t></r><r><t>田_x000D_</t></r><rPh><t>ヤマダ</t></rPh></is></c>";
        assertThat(read(typed("", HEADER + "<row>" + name + "<c s='1'><v>45453</v></c><c><f>2+3</f><v>5</v></c></row>"))
                        .only())
                .isEqualTo("山田 2024-06-10 5");
    }

    @Test
    void datesOfTheOldMacSystemCountFrom1904() throws IOException {
        String row = "<row>" + text("a") + "<c s='%d'><v>43991</v></c><c><v>5</v></c></row>";
        var outcome = read(typed("<workbookPr date1904='1'/>", HEADER + row.formatted(1) + row.formatted(0)));
        assertThat(outcome.records()).containsExactly("a 2024-06-10 5");
        assertThat(outcome.faults()).containsExactly("3 table.bad_date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.0000000000000007E+20", "900000000000000000001"})
    void aNumberTooLongForASpreadsheetNeverLooksLikeAnId(String stored) throws IOException {
        assertThat(read(typed(
                                "",
                                HEADER + "<row><c><v>" + stored + "</v></c>" + text("2024-06-10") + text("1")
                                        + "</row>"))
                        .only())
                .startsWith("9.00000E+20 ");
    }

    @Test
    void whatIsNotASoundWorkbookIsRefused() throws IOException {
        byte[] bomb = typed("", " ".repeat(17 << 20));
        byte[] whole = written("検針");
        byte[] longCell = typed("", "<row>" + text("x".repeat(70_000)) + "</row>");
        assertThat(refusal(() -> read(bomb))).containsExactly("0 table.workbook_too_large");
        assertThat(refusal(() -> read(longCell))).containsExactly("0 table.row_too_long");
        assertThat(refusal(() -> read(Arrays.copyOf(whole, whole.length / 2))))
                .containsExactly("0 table.damaged_workbook");
        assertThat(refusal(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))))
                .containsExactly("0 table.old_workbook");
    }

    @Test
    void aDamagedByteChangesNothingOrIsRefused() throws IOException {
        byte[] whole = written("検針");
        List<String> records = read(whole).records();
        Random random = new Random(6);
        for (int round = 0; round < 600; round++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(read(bytes).records()).isEqualTo(records);
            } catch (BadFileException e) {
                assertThat(e.faults()).isNotEmpty().allSatisfy(TableFixtures::assertReadable);
            }
        }
    }

    /** By another library, with a cover sheet first. */
    private static byte[] written(String... sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("表紙").value(0, 0, "検針一覧");
            for (String name : sheets) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "6月分");
                sheet.value(2, 1, "氏名");
                sheet.value(2, 2, "日付");
                sheet.value(2, 4, "使用量(kWh)");
                sheet.value(3, 1, "髙橋 𠮷");
                sheet.value(3, 2, LocalDate.of(2024, 6, 10));
                sheet.style(3, 2).format("[$-411]ggge\\年m\\月d\\日").set();
                sheet.value(3, 4, 0.1 + 0.2);
                sheet.value(5, 1, 123);
                sheet.style(5, 1).format("000000").set();
                sheet.value(5, 2, 45453);
                sheet.value(5, 4, 1260);
                sheet.style(5, 4).format("#,##0_);[Red](#,##0)").set();
                sheet.value(6, 1, "a");
                sheet.value(6, 2, "2024-06-10");
                sheet.formula(6, 4, "1+1");
            }
        }
        return out.toByteArray();
    }

    private static String text(String value) {
        return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    private static byte[] typed(String properties, String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'>" + properties + "<sheet name='a' r:id='1'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<r><Relationship Id='1' Type='x/worksheet' Target='/xl/a.xml'/><Relationship Id='2' Type='x/styles' Target='s.xml'/></r>",
                "xl/s.xml",
                "<s><cellXfs><xf numFmtId='0'/><xf numFmtId='57'/></cellXfs></s>",
                "xl/a.xml",
                "<worksheet>" + rows + "</worksheet>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }
}
