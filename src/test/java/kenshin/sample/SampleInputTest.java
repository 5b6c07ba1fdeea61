package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kenshin.core.BadRowException;
import kenshin.formats.csv.ChargeFile;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.ContractRow;
import kenshin.formats.csv.PaymentFile;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.occto.UsageMessages;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.yaml.TariffFile;
import kenshin.formats.zengin.ZenginText;
import kenshin.rating.ContractTerm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

class SampleInputTest {
    private static final Path SAMPLE = Path.of("sample-input");

    @TempDir
    Path folder;

    @Test
    void isWhatTheGeneratorWrites() throws Exception {
        SampleInput.writeTo(folder);
        if (Boolean.getBoolean("sample.regenerate")) {
            for (String part : List.of("contracts", "readings", "charges", "payments")) {
                FileSystemUtils.deleteRecursively(SAMPLE.resolve(part));
            }
            FileSystemUtils.copyRecursively(folder, SAMPLE);
        }

        Map<String, String> committed = Folders.hashes(SAMPLE);
        committed.remove("README.md");
        assertThat(committed)
                .as("sample-input/README.md says how to regenerate")
                .isEqualTo(Folders.hashes(folder));
    }

    @Test
    void isUnpackedWholeAndNeverOverAnEditedFile() throws Exception {
        SampleFiles.copyTo(folder);
        SampleFiles.copyTo(folder);
        assertThat(Folders.hashes(folder)).isEqualTo(Folders.hashes(SAMPLE));

        Path edited = Files.writeString(folder.resolve("rates/levy.csv"), "mine", UTF_8);
        assertThatExceptionOfType(UncheckedIOException.class).isThrownBy(() -> SampleFiles.copyTo(folder));
        assertThat(edited).hasContent("mine");
    }

    @Test
    void onlyTheDeliberateRowsAreUnreadable() throws IOException {
        List<BadRowException> badRows = new ArrayList<>();
        for (Path file : Folders.files(SAMPLE.resolve("readings"))) {
            int badBefore = badRows.size();
            List<?> good = file.toString().endsWith(".zip")
                    ? Folders.all(UsageMessages.open(file))
                    : Folders.all(UsageFile.open(file, ColumnNames.STANDARD), badRows);
            assertThat(good).as("%s", file).hasSizeGreaterThan((badRows.size() - badBefore) * 30);
            assertThat(file.getFileName().toString())
                    .matches("2024-0[567]-\\d\\d.*\\.csv|W5122020240[567]\\d{9}\\.zip");
        }

        assertThat(badRows)
                .map(row -> row.cells().get("supply_point").replaceFirst("^\\d{18}", ""))
                .containsExactly("9.00001E+20", "9641", "9651");
        assertThat(Folders.all(ChargeFile.open(SAMPLE.resolve("charges/2024-06-20.csv"), ColumnNames.STANDARD)))
                .hasSize(1);
        assertThat(Folders.all(PaymentFile.open(SAMPLE.resolve("payments/2024-07-25.csv"), ColumnNames.STANDARD)))
                .hasSize(1);
    }

    @Test
    void hasEveryPlanAndOneHolderThatNoBankFileCanCarry() throws IOException {
        List<String> plans = new ArrayList<>();
        for (Path file : Folders.files(SAMPLE.resolve("tariffs"))) {
            TariffFile.read(Files.readAllBytes(file)).retailer().plans().forEach(plan -> plans.add(plan.id()));
        }

        assertThat(terms()).map(ContractTerm::planId).hasSameElementsAs(plans);
        assertThat(terms())
                .filteredOn(term -> term.debitAccount() != null
                        && ZenginText.convert(term.debitAccount().holder()).isEmpty())
                .map(ContractTerm::contractId)
                .containsExactly("C000963");
    }

    @Test
    void theReadmeListsEveryCase() throws IOException {
        List<String> cases = terms().stream()
                .map(ContractTerm::contractId)
                .filter(id -> id.startsWith("C0009"))
                .toList();

        assertThat(Files.readString(SAMPLE.resolve("README.md"), UTF_8)).contains(cases);
    }

    private static List<ContractTerm> terms() {
        return Folders.all(ContractFile.open(SAMPLE.resolve("contracts/contracts.csv"), ColumnNames.STANDARD)).stream()
                .map(ContractRow::term)
                .toList();
    }
}
