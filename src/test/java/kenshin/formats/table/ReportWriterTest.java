package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportWriterTest {
    private static final Object[] CELLS = {
        new SupplyPoint("0900000000000000000001"),
        ReportWriter.id("0009"),
        null,
        Yen.parse("-5.5"),
        new BigDecimal("1E+3"),
        LocalDate.of(2024, 6, 10),
        "𠮷,田"
    };

    @Test
    void excelGetsAMarkAndIdsThatStayText() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ReportWriter writer = ReportWriter.forExcel(out)) {
            writer.row(CELLS);
        }
        assertThat(out.toString(UTF_8))
                .isEqualTo(
                        "\uFEFF\"=\"\"0900000000000000000001\"\"\",\"=\"\"0009\"\"\",,-5.50,1000,2024-06-10,\"𠮷,田\"\r\n");
    }

    @Test
    void programsGetPlainValues() {
        StringBuilder out = new StringBuilder();
        ReportWriter.plain(out).row(CELLS);
        assertThat(out).hasToString("0900000000000000000001,0009,,-5.50,1000,2024-06-10,\"𠮷,田\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "＝1"})
    void textNeverRunsAsAFormula(String text) {
        StringBuilder out = new StringBuilder();
        ReportWriter.plain(out).row(text, ReportWriter.id(text));
        assertThat(out.toString().replace("\"", "")).isEqualTo("'" + text + ",'" + text + "\n");
    }

    @Property(seed = "7", tries = 1000)
    void whatIsWrittenForExcelReadsBack(@ForAll("texts") String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ReportWriter writer = ReportWriter.forExcel(out)) {
            writer.row("name", "reference", "kwh");
            writer.row(text, ReportWriter.id(text), 1);
        }
        Table table = Table.open(
                TableFixtures.file(out.toByteArray()), ColumnNames.STANDARD, Layout.of(List.of("name", "reference")));
        assertThat(TableFixtures.drain(table.records(row -> List.of(row.text("name", 99), row.text("reference", 99))))
                        .only())
                .containsExactly(text, text);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("='\"-+@,; 0a髙＝").ofMaxLength(6).map(String::strip);
    }
}
