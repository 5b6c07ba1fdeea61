package kenshin.formats.occto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.formats.occto.UsageXml.HEAD;
import static kenshin.formats.occto.UsageXml.RECORD;
import static kenshin.formats.occto.UsageXml.WHOLE;
import static kenshin.formats.occto.UsageXml.assertRefused;
import static kenshin.formats.occto.UsageXml.document;
import static kenshin.formats.occto.UsageXml.message;
import static kenshin.formats.occto.UsageXml.only;
import static kenshin.formats.occto.UsageXml.points;
import static kenshin.formats.occto.UsageXml.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.core.BadFileException;
import kenshin.core.Language;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntrustedXmlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1220 | 1120 | unsupported_message
            <JP00002>1220</JP00002> | '' | no_message_code
            >202406< | >202413< | bad_billing_month
            </JPTRM> | <JP06401>202407</JP06401></JPTRM> | two_billing_months
            JPM00010> | JPM00011> | misplaced
            JPM00013> | JPM00012> | misplaced
            </SBD-MSG> | </SBD-MSG><SBD-MSG/> | malformed
            0.25 | &undeclared; | malformed
            <SBD-MSG> | <?xml version="1.0" encoding="no-such"?><SBD-MSG> | malformed
            """)
    void refusesTheWholeFile(String from, String to, String key) {
        assertRefused(WHOLE.replace(from, to), key);
    }

    @Test
    void otherXmlIsNotTakenForAFileWithNoUsage() {
        assertRefused("<html><body/></html>", "no_message_code");
    }

    @Test
    void anotherCodeAfterTheRecordsIsRefusedBeforeAnyRecord(@TempDir Path folder) throws IOException {
        String xml = document(message(points(RECORD) + HEAD.replace("1220", "1120")));

        try (UsageMessages reader = UsageMessages.open(Files.writeString(folder.resolve("a.xml"), xml, UTF_8))) {
            assertThatExceptionOfType(BadFileException.class)
                    .isThrownBy(reader::next)
                    .withMessageContaining("1120");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SYSTEM '%s'", "[<!ENTITY e SYSTEM '%s'>]", "[<!ENTITY a '1'><!ENTITY e '&a;&a;'>]"})
    void aDtdIsRefused(String declaration, @TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "999", UTF_8);

        assertRefused(
                "<!DOCTYPE SBD-MSG " + declaration.formatted(outside.toUri()) + ">" + WHOLE.replace("260", "&e;"),
                "has_dtd");
    }

    @Test
    void elementsMayNest32Deep() {
        assertThat(read(withExtra("<x>".repeat(30) + "</x>".repeat(30)))).hasSize(1);
        assertRefused(withExtra("<x>".repeat(31) + "</x>".repeat(31)), "too_deep");
    }

    @Test
    void aValueOrNameMayHave1000Characters() {
        assertThat(only(WHOLE.replace("0.25", " ".repeat(996) + "0.25"))).isEqualTo(only(WHOLE));
        assertRefused(WHOLE.replace("0.25", " ".repeat(997) + "0.25"), "text_too_long");
        assertRefused(withExtra("<" + "x".repeat(1001) + "/>"), "text_too_long");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<x>%s</x>", "<!--%s-->", "<x><![CDATA[%s]]></x>", "<?x %s?>", "<%s/>"})
    void nothingBetweenTwoTagsMayPassAMebibyte(String form) {
        assertRefused(withExtra(form.formatted("x".repeat(1_100_000))), "token_too_long");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<x%d/>", "<x a%d=''/>", "<?x%d?>"})
    void differentNamesAreLimited(String form) {
        assertRefused(
                withExtra(IntStream.range(0, 2001).mapToObj(form::formatted).collect(Collectors.joining())),
                "too_many_names");
    }

    @Test
    void aFileOver8GibIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("sparse.xml");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((8L << 30) + 1);
        }

        assertThatExceptionOfType(BadFileException.class)
                .isThrownBy(() -> UsageMessages.open(file))
                .withMessageContaining("8 GiB");
    }

    @Test
    void aFileThatCannotBeOpenedIsNotTheFilesFault(@TempDir Path folder) {
        assertThatExceptionOfType(UncheckedIOException.class)
                .isThrownBy(() -> UsageMessages.open(folder.resolve("none.xml")));
    }

    @Test
    void aDocumentCutAtAnyByteIsRefused() {
        for (int length = 0; length < WHOLE.length(); length++) {
            assertRefused(WHOLE.substring(0, length), "malformed");
        }
    }

    @Property(seed = "1220", tries = 2000)
    void damagedBytesGiveTheRecordOrAClearError(
            @ForAll @IntRange(max = 999) int place, @ForAll @Size(max = 3) byte[] damage) {
        byte[] bytes = ("<?xml version='1.0' encoding='UTF-8'?>" + WHOLE).getBytes(UTF_8);
        System.arraycopy(damage, 0, bytes, place % (bytes.length - 3), damage.length);
        try {
            assertThat(read("a.xml", bytes)).hasSize(1);
        } catch (BadFileException e) {
            assertThat(e.faults().get(0).message().in(Language.JA)).endsWith("ください。");
        }
    }

    @Property(seed = "1220")
    void arbitraryBytesGiveAClearError(@ForAll @Size(max = 60) byte[] bytes) {
        assertRefused("a.xml", bytes, "malformed");
        assertRefused("a.zip", bytes, "damaged_zip");
    }

    private static String withExtra(String content) {
        return WHOLE.replace("<JPMGRP>", "<JPMGRP>" + content);
    }
}
