package kenshin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** How one command ended. */
public record Result(int exitCode, String out, String err) {
    public Result expect(int expected) {
        assertThat(exitCode).as("the exit code after:%n%s", text()).isEqualTo(expected);
        assertThat(text()).doesNotContain("\tat ");
        return this;
    }

    /** Both streams. */
    public String text() {
        return out + err;
    }

    /** Standard output as CSV. */
    public List<Map<String, String>> rows() {
        return rowsOf(out);
    }

    public static List<Map<String, String>> rowsOf(String csv) {
        try (CSVParser parser = CSVParser.parse(
                csv.replaceFirst("^\uFEFF", ""),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
