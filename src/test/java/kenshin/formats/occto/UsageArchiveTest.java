package kenshin.formats.occto;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import static kenshin.formats.occto.UsageXml.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.Language;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageArchiveTest {
    private static final int CRC_AT = 16;
    private static final int SIZE_AT = 24;

    @ParameterizedTest
    @CsvSource({
        "W51220202406120100003.zip, a.xml, 2024061201",
        "W51220202406120100003.ZIP, in/W51220202406130200000.XML, 2024061302",
        "usage.zip, ../../W51220202406130000000.xml, 2024061300",
        "usage.zip, W5122020240613000000.xml, ''",
        "W51220202406121000000.xml, , 2024061210",
        "xW51220202406121000000.xml, , ''"
    })
    void theRevisionComesFromTheEntrysNameOrElseTheFiles(String file, String entry, String revision) {
        assertThat(read(file, entry == null ? WHOLE.getBytes(UTF_8) : zip(entry, WHOLE)))
                .map(usage -> ((MeteredUsage) usage).revision())
                .containsExactly(revision);
    }

    @Test
    void readsEveryXmlEntryInNameOrderAndPassesOverStrays() {
        String headLast = document(message(points(RECORD.replace("260", "261")) + HEAD));

        assertThat(read(
                        "a.zip",
                        zip("2.xml", headLast, "in/", "", "__MACOSX/._1.xml", "?", ".DS_Store", "?", "1.xml", WHOLE)))
                .map(usage -> ((MeteredUsage) usage).reading().kwh().intValueExact())
                .containsExactly(260, 261);
    }

    @Test
    void noEntryIsLeftOutSilently() {
        assertRefused("a.zip", zip("1.xml", WHOLE, "inner.zip", "?"), "entry_not_xml");
        assertRefused("a.zip", zip("in/", ""), "empty_zip");
        String twins = new String(zip("1.xml", WHOLE, "2.xml", WHOLE), ISO_8859_1).replace("2.xml", "1.xml");
        assertRefused("a.zip", twins.getBytes(ISO_8859_1), "damaged_zip");
    }

    @Test
    void aFaultNamesItsEntry() {
        assertThat(assertRefused("a.zip", zip("1.xml", WHOLE, "2.xml", "<a>"), "malformed")
                        .message()
                        .toString())
                .startsWith("2.xml: ");
    }

    @ParameterizedTest
    @CsvSource({CRC_AT + ", 1", SIZE_AT + ", 10", SIZE_AT + ", 100000"})
    void anEntryMustMatchItsChecksumAndSize(int field, int declared) {
        assertRefused("a.zip", declaring(zip("1.xml", WHOLE), field, declared), "damaged_zip");
    }

    @Test
    void aZipCutAtAnyByteIsRefused() {
        byte[] whole = zip("1.xml", WHOLE, "2.xml", WHOLE);
        for (int length = 0; length < whole.length; length++) {
            assertRefused("a.zip", Arrays.copyOf(whole, length), "damaged_zip");
        }
    }

    @Test
    void entriesAreLimited() {
        assertThat(read("a.zip", entries(1000, ""))).hasSize(1000);
        assertRefused("a.zip", entries(1001, ""), "too_many_entries");
        assertRefused("a.zip", entries(20, "x".repeat(60_000)), "too_many_entries");
    }

    @Test
    void expansionIsLimited() {
        assertRefused("a.zip", zip("1.xml", "<a>" + "<b/>".repeat(5 << 20) + "</a>"), "expands_too_far");
        assertRefused("a.zip", declaring(entries(5, ""), SIZE_AT, Integer.MAX_VALUE), "too_large");
    }

    @Property(seed = "1220", tries = 3000)
    void damagedBytesGiveTheSameUsageOrAClearError(
            @ForAll @IntRange(max = 999) int place, @ForAll @Size(max = 3) byte[] damage) {
        byte[] bytes = zip("1.xml", WHOLE);
        System.arraycopy(damage, 0, bytes, place % (bytes.length - 2), damage.length);
        try {
            List<Object> records = read("a.zip", bytes);
            assertThat(records).containsExactly(only(WHOLE));
        } catch (BadFileException e) {
            assertThat(e.faults().get(0).message().in(Language.JA)).endsWith("ください。");
        }
    }

    private static byte[] entries(int count, String prefix) {
        return zip(IntStream.range(0, count)
                .boxed()
                .flatMap(number -> Stream.of(prefix + number + ".xml", WHOLE))
                .toArray(String[]::new));
    }

    /** Changes one field of every entry in the central directory. */
    private static byte[] declaring(byte[] zip, int field, int value) {
        ByteBuffer buffer = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        for (int offset = 0; offset < zip.length - 4; offset++) {
            if (buffer.getInt(offset) == 0x02014b50) {
                buffer.putInt(offset + field, value);
            }
        }
        return zip;
    }
}
