package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.formats.table.TableFixtures.drain;
import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.TableFixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kenshin.core.BadFileException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Layout LAYOUT = Layout.of(List.of("name", "date", "kwh", "address"), "address");
    private static final String HEADER = "name,date,kwh\n";

    static TableFixtures.Outcome<String> read(Path file, ColumnNames names) {
        return drain(Table.open(file, names, LAYOUT)
                .records(row ->
                        row.requiredText("name", 20) + " " + row.date("date") + " " + row.number("kwh", Quantity.KWH)));
    }

    private static TableFixtures.Outcome<String> read(String text) {
        return read(file(text), ColumnNames.STANDARD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,date,kwh\n髙橋,2024-06-10,1260",
                "name,date,kwh\r\n髙橋,2024-06-10,1260\r\n\u001a",
                "name,date,kwh\r髙橋,2024-06-10,1260\r",
                "name\tdate\tkwh\n髙橋\t2024-06-10\t1,260\n",
                "sep=;\nname;date;kwh\n髙橋;2024-06-10;1260,0\n",
                "検針一覧,,\n出力日,2024/6/11\n\nname,date,kwh\n,,\n髙橋,2024-06-10,1260\n\n , ,\n",
                "kwh,memo,date,name\n1260,\"two\nlines, too\",2024-06-10,髙橋\n",
                "氏　名,年月日,\"使用量\n（ｋＷｈ）\"\n髙橋,45453,\"１,２６０\"\n",
                "氏名【必須】,日付,使用量 kWh,氏名(カナ)\n髙橋,R6.6.10,1260kWh,ﾀｶﾊｼ\n",
                " NAME , Date (YYYY-MM-DD),ＫＷＨ\n 髙橋 , \"2024-06-10\" ,=\"1260\"\n",
                "name,date,kwh\n髙橋,2024-06-10,1260,\n",
                "name,date,kwh,,\n髙橋,2024-06-10,1260\n",
                "name,date,kwh\n髙橋,2024-06-10,1260\n\uFEFFname,date,kwh\n"
            })
    void everyFormGivesTheCleanFilesRecord(String text) {
        assertThat(read(text).only()).isEqualTo("髙橋 2024-06-10 1260");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16,\\t", "windows-31j,;"})
    void tablesAreReadInEveryEncoding(String charset, String delimiter) {
        byte[] bytes = "氏名,日付,使用量\r\n髙橋,2024/6/10,5\r\n"
                .replace(",", delimiter.translateEscapes())
                .getBytes(Charset.forName(charset));
        assertThat(read(file(bytes), ColumnNames.STANDARD).only()).isEqualTo("髙橋 2024-06-10 5");
    }

    @Test
    void aMappedHeadingWinsOverAUsualOne() {
        ColumnNames names = ColumnNames.with(Map.of("kwh", List.of("確定値")));
        assertThat(read(file("name,date,使用量,確定値(kWh)\na,2024-06-10,1,2\n"), names)
                        .only())
                .isEqualTo("a 2024-06-10 2");
        assertThat(refusal(() -> ColumnNames.with(Map.of("kwhs", List.of("x")))))
                .containsExactly("0 table.unknown_column");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"b,2024-06-10,2|d\",2024-06-10,4",
                "b\",2024-06-10,2|d\",2024-06-10,4",
                "b,2024-06-10,\"2|d,2024-06-10,4\"",
                "\"b,2024-06-10,2|\"d,2024-06-10,4"
            })
    void rowsBetweenStrayQuotesAreRead(String strays) {
        var outcome =
                read(HEADER + "a,2024-06-10,1\n" + strays.replace("|", "\nc,2024-06-10,3\n") + "\ne,2024-06-10,5\n");
        assertThat(outcome.faults()).containsExactly("3 table.stray_quote", "5 table.stray_quote");
        assertThat(outcome.records()).containsExactly("a 2024-06-10 1", "c 2024-06-10 3", "e 2024-06-10 5");
    }

    @Test
    void aLineBreakInACellBecomesASpaceAndCountsAsALine() {
        var outcome = read(HEADER + "\"a\r\nb\",2024-06-10,1\n\n\"c \"\"d\"\"\",2024-06-10,2\n");
        assertThat(outcome.records()).containsExactly("a b 2024-06-10 1", "c \"d\" 2024-06-10 2");
        assertThat(outcome.lines()).containsExactly(2L, 5L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,date,kwh|a,2024-06-10|ragged",
                "name,date,kwh|a,2024-06-10,1,260|ragged",
                "name,date,kwh,memo|a,2024-06-10,1,260,|ragged",
                "name,date,kwh,|a,2024-06-10,1,260|ragged",
                "name;date;kwh|a;2024-06-10;1,260|ambiguous_number",
                "name,date,kwh|a,2024-06-10,\"1,26\"|bad_number",
                "name,date,kwh|a,01/02/2024,1|bad_date",
                "name,date,kwh|a,60610,1|bad_date",
                "name,date,kwh|a,1924-06-10,1|date_range",
                "name,date,kwh|a\u0007b,2024-06-10,1|bad_character",
                "name,date,kwh|\uFFFD田,2024-06-10,1|bad_character",
                "name,date,kwh|#N/A,2024-06-10,1|error_cell",
                "name,date,kwh|abcdefghijklmnopqrstu,2024-06-10,1|too_long"
            })
    void aDoubtfulRowIsRejected(String header, String row, String key) {
        assertThat(read(header + "\n" + row + "\n").faults()).containsExactly("2 table." + key);
    }

    @Test
    void aRejectedRowKeepsItsSurplusAndLosesItsControlCharacters() {
        assertThat(read("氏名,日付,使用量\na\0,R6.6.10,1,260\n").rejected().get(0).cells())
                .isEqualTo(Map.of("name", "a\uFFFD", "date", "R6.6.10", "kwh", "1,260"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/,,/|0 table.empty",
                "a,b/1,2|0 table.no_header",
                "title/name,date/|2 table.missing_columns",
                "name,date,kwh,使用量/|1 table.two_headings",
                "name,date,使用量(Wh)/|1 table.unclear_heading",
                "a,2024-06-10,1/name,date,kwh/|1 table.above_header",
                "name,date,kwh/a,2024-06-10,1/b,2024-0|3 table.cut_short",
                "name,date,kwh/a,\"2024-0|2 table.cut_short"
            })
    void aDoubtfulFileIsRefused(String lines, String fault) {
        assertThat(refusal(() -> read(lines.replace('/', '\n')))).containsExactly(fault);
    }

    @Test
    void aRowMayBeAsLongAsTheLimitAndNoLonger() {
        String start = "a,2024-06-10,1,";
        String longest = start + "x".repeat(65_536 - start.length());
        assertThat(read("name,date,kwh,memo\r\n" + (longest + "\r\n").repeat(5)).lines())
                .containsExactly(2L, 3L, 4L, 5L, 6L);
        assertThat(refusal(() -> read("name,date,kwh,memo\n" + longest + "x"))).containsExactly("2 table.row_too_long");
    }

    @ParameterizedTest
    @CsvSource({
        "a.CSV,true,false",
        "a.tsv,true,false",
        "a.txt,true,false",
        "a.Xlsx,true,false",
        "a.xls,false,false",
        "~$x.xlsx,true,true",
        "._a.csv,true,true",
        ".DS_Store,false,true",
        "Thumbs.db,false,true"
    })
    void filesAreToldByName(String name, boolean table, boolean stray) {
        assertThat(Tables.isTable(Path.of(name))).isEqualTo(table);
        assertThat(Tables.isStray(Path.of(name))).isEqualTo(stray);
    }

    @Property(seed = "4", tries = 1500)
    void anyBytesGiveRecordsOrAClearError(@ForAll("nearTables") byte[] bytes) {
        try {
            assertThat(read(file(bytes), ColumnNames.STANDARD).records())
                    .noneMatch(text -> text.chars().anyMatch(Character::isISOControl));
        } catch (BadFileException e) {
            assertThat(e.faults()).isNotEmpty().allSatisfy(TableFixtures::assertReadable);
        }
    }

    @Property(seed = "5", tries = 1000)
    void noDamageToOtherLinesHidesASoundRow(@ForAll("noise") String before, @ForAll("noise") String after) {
        assertThat(read(HEADER + before + ",,\nsound,2024-06-10,1\n" + after + ",,\n")
                        .records())
                .contains("sound 2024-06-10 1");
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(
                        "\"",
                        "\"\"",
                        ",",
                        "\n",
                        "\r",
                        " ",
                        "\t",
                        "\u3000",
                        "\u001f",
                        "\0",
                        "=",
                        "'",
                        "a",
                        "髙",
                        "\uFFFF",
                        "\u2028",
                        ",2024-06-10,1\n")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<byte[]> nearTables() {
        return Arbitraries.oneOf(
                Arbitraries.bytes().array(byte[].class),
                noise().map(text -> (HEADER + text).getBytes(UTF_8)),
                noise().map(text -> (text + HEADER + text).replace(',', '\t').getBytes(UTF_8)));
    }
}
