package kenshin.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.documents.Members.contracts;
import static kenshin.documents.Members.correctJune;
import static kenshin.documents.Members.reading;
import static kenshin.documents.Members.readings;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.springframework.util.FileSystemUtils;

class DocumentsTest {
    private static final int MEMBERS = 9;

    @OnBothDatabases
    void aRunThatFailsResumesAfterItsLastChunkAndEndsWithTheSameFiles(Installation kenshin) throws IOException {
        billNine(kenshin)
                .withChunksOf(3)
                .failingAt("Writing invoices", 2)
                .run("documents --month 2024-06")
                .expect(1);
        Files.writeString(kenshin.home().resolve("out/invoices/2024-06/.202406-C4-1.pdf.killed.tmp"), "%PDF", UTF_8);

        assertThat(kenshin.run("rerun").expect(0).out())
                .as("six invoices and four notices")
                .containsPattern("Documents written +10\\b");

        Map<String, String> resumed = Printed.filesIn(kenshin, "2024-06");
        FileSystemUtils.deleteRecursively(kenshin.home().resolve("out/invoices/2024-06"));
        kenshin.withChunksOf(2).run("documents --month 2024-06").expect(0);
        assertThat(resumed).hasSize(MEMBERS).isEqualTo(Printed.filesIn(kenshin, "2024-06"));
    }

    @OnBothDatabases
    void aRerunStartsOverIfAnInvoiceWasReplacedMeanwhile(Installation kenshin) {
        billNine(kenshin)
                .withChunksOf(3)
                .failingAt("Writing invoices", 2)
                .run("documents --month 2024-06")
                .expect(1);
        correctJune(kenshin, "2024-06-12", 310);

        kenshin.run("rerun").expect(0);

        assertThat(Printed.invoice(kenshin, "202406-C1-1").text()).contains("取消済み");
        assertThat(Printed.invoice(kenshin, "202406-C1-2").text()).contains("訂正版");
    }

    @OnBothDatabases
    void printBatchesHoldEachStandingInvoiceOnceAcrossARestart(Installation kenshin) throws IOException {
        correctJune(billNine(kenshin), "2024-06-20", 310);
        Path folder = kenshin.home().resolve("out/invoices/2024-06/print");
        kenshin.withChunksOf(2)
                .failingAt("Writing invoices", 2)
                .run("documents --month 2024-06 --merged")
                .expect(1);
        Files.writeString(folder.resolve("2024-06-11-kyushu-001.pdf"), "left over", UTF_8);

        kenshin.run("rerun").expect(0);

        List<String> batches = Printed.filesIn(kenshin, "2024-06/print").keySet().stream()
                .sorted()
                .toList();
        assertThat(batches)
                .containsExactly(
                        "2024-06-10-kyushu-001.pdf",
                        "2024-06-10-kyushu-002.pdf",
                        "2024-06-10-kyushu-003.pdf",
                        "2024-06-10-kyushu-004.pdf",
                        "2024-06-12-kyushu-001.pdf");
        assertThat(batches.stream()
                        .map(name -> Pattern.compile("請求書番号 202406-(\\S+)")
                                .matcher(new Printed(folder.resolve(name)).text())
                                .results()
                                .map(found -> found.group(1))
                                .collect(Collectors.joining(" "))))
                .containsExactly("C1-2 C2-1", "C3-1 C4-1", "C6-1 C7-1", "C8-1 C9-1", "C5-1");
    }

    @OnBothDatabases
    void oneReadingDateOrOneContractCanBeWrittenAlone(Installation kenshin) {
        billNine(kenshin).run("documents --month 2024-06 --contract C2").expect(0);
        assertThat(Printed.filesIn(kenshin, "2024-06")).containsOnlyKeys("202406-C2-1.pdf");
        assertThat(Printed.report(kenshin, "fuel-notice-kyushu-2024-06.pdf").file())
                .doesNotExist();

        kenshin.run("documents --month 2024-06 --reading-date 2024-06-12").expect(0);
        assertThat(Printed.filesIn(kenshin, "2024-06")).containsOnlyKeys("202406-C2-1.pdf", "202406-C5-1.pdf");

        kenshin.run("documents --month 2024-06 --reading-date 2024-06-12 --merged")
                .expect(0);
        kenshin.run("documents --month 2024-06 --reading-date 2024-06-10 --merged")
                .expect(0);
        assertThat(Printed.filesIn(kenshin, "2024-06/print"))
                .containsOnlyKeys("2024-06-10-kyushu-001.pdf", "2024-06-12-kyushu-001.pdf");

        assertThat(kenshin.run("documents --month 2024-06 --contract C")
                        .expect(2)
                        .err())
                .contains("2024-06");
        assertThat(kenshin.run("documents --month 2024-06 --contract C2 --merged")
                        .expect(2)
                        .err())
                .contains("not both");
    }

    /** The fifth is read two days after the others. */
    private static Installation billNine(Installation kenshin) {
        contracts(
                kenshin,
                IntStream.rangeClosed(1, MEMBERS).mapToObj(Members::row).toArray(String[]::new));
        readings(
                        kenshin,
                        "june",
                        IntStream.rangeClosed(1, MEMBERS)
                                .mapToObj(number -> reading(number, "2024-06", 260)
                                        .replace("06-10", number == 5 ? "06-12" : "06-10"))
                                .toArray(String[]::new))
                .nightly("2024-06-12")
                .expect(0);
        return kenshin;
    }
}
