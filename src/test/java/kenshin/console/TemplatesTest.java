package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.formats.csv.InputTable;
import kenshin.formats.table.ColumnNames;
import kenshin.intake.InputKind;
import kenshin.store.SafeFiles;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    private static final String POINT = Office.point(1);

    /** A row for each template, as a clerk would type it under its headings. */
    private static String rowOf(InputTable table) {
        return switch (table) {
            case READINGS -> POINT + ",2024/5/10,2024/6/10,260";
            case HALF_HOURS_BY_DAY -> POINT + ",2024/5/11" + ",0.1".repeat(48);
            case HALF_HOURS_BY_SLOT -> POINT + ",2024/5/12,1,0.2";
            case CONTRACTS -> "0007," + POINT + ",kyushu-kihon,30A,2019/10/1,,見本,,,口座振替,0009,002,普通,0000007,ミホン";
            case PAYMENTS -> "001,0007,2024/6/1,100";
            case CHARGES -> "002,0007,2024/6/1,200,工事費";
            case STORE_RESULTS -> "02,2024/6/3,0944,91912345012345678901234567890101033101230003,20,10,1,2024/6/7,0007";
            case FUEL_PRICES -> "2030-01,2030-03,80000,90000,30000";
            case FUEL_UNITS -> "kyushu,2030-01,-1.5";
            case LEVY -> "2035-05,2036-04,3.5";
            case SUBSIDY -> "2035-05,2035-06,2";
            case ADJUSTMENTS -> "own,2035-05,2035-06,1";
            case TAX -> "2035-05,2036-04,10";
            case READING_DATES -> "九州,01,2035-05,2035/5/8";
            case HOLIDAYS -> "2035/1/1\n2035/11/23";
            case WHEELING -> "九州,2035-05,2036-04,10";
            case MESSAGES -> "kyushu,2035-05,,見本のお知らせ";
            case OPENING_ITEMS -> "003,0007,2024-03,300,2024/4/30";
            case OPENING_HISTORY -> POINT + ",2024/2/10,2024/3/10,250";
        };
    }

    @OnBothDatabases
    void everyTemplateIsKnownByItsContentOrNameAndImportsOnceFilledIn(Installation kenshin) throws IOException {
        kenshin.withTerms().on("2024-06-10");
        try (Office office = new Office(kenshin)) {
            Visitor clerk = office.as("clerk");
            assertThat(clerk.page("/uploads").all("href=\"(/uploads/templates/[a-z_]+)"))
                    .hasSize(InputTable.values().length);
            for (InputTable table : InputTable.values()) {
                byte[] blank = clerk.page("/uploads/templates/" + table.code())
                        .response()
                        .body();
                Path file = kenshin.input().resolve(table.folder()).resolve(table.stem() + ".xlsx");
                SafeFiles.write(file, out -> fill(blank, rowOf(table), out));
                assertThat(InputTable.of(file, ColumnNames.STANDARD)).contains(table);
            }
        }

        assertThat(kenshin.run("import --input INPUT").expect(0).text()).doesNotContain("are not read");
        assertThat(kenshin.run("account 0007").expect(0).text()).contains("PAY-001", "CHG-002", "OPN-003");
    }

    @Test
    void everyKindOfInputHasItsWordsAndCanBeMadeFromATemplateUnlessAnotherPartyWritesIt() {
        Set<String> tables =
                Stream.of(InputTable.values()).map(InputTable::code).collect(Collectors.toSet());
        List<String> kinds = Stream.of(InputKind.values())
                .filter(kind -> kind != InputKind.ESTIMATE)
                .map(InputKind::code)
                .toList();

        assertThat(kinds).allMatch(kind -> Language.JA.bundle("upload").containsKey("upload.kind." + kind));
        assertThat(kinds)
                .filteredOn(kind -> tables.stream().noneMatch(table -> table.startsWith(kind)))
                .containsExactlyInAnyOrder(
                        "tariff", "spot", "grid_usage", "bank_result", "bank_transfers", "bank_list");
    }

    private static void fill(byte[] blank, String rows, OutputStream out) throws IOException {
        StringBuilder xml = new StringBuilder();
        rows.lines()
                .forEach(row -> xml.append(Stream.of(row.split(",", -1))
                        .map(cell -> "<c s=\"1\" t=\"inlineStr\"><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>"))));
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(blank));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                zip.write(new String(in.readAllBytes(), UTF_8)
                        .replace("</sheetData>", xml + "</sheetData>")
                        .getBytes(UTF_8));
            }
        }
    }
}
