package kenshin.formats.occto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.Language;

/** Messages typed out tag by tag, with nothing taken from the code under test. */
final class UsageXml {
    static final String POINT = "0900000000000000000001";
    static final String HEAD = "<JP00002>1220</JP00002><JP06401>202406</JP06401>";
    static final String FIELDS =
            "<JP06400>" + POINT + "</JP06400><JP06404>1</JP06404><JP06405>0</JP06405><JP06426>260</JP06426>";
    static final String DAYS =
            days(day("20240531", slot("01", "0.25") + slot("48", "1.5")), day("20240602", slot("2", "0")));
    static final String RECORD = point(FIELDS + DAYS);
    static final String WHOLE = document(message(HEAD + points(RECORD)));

    private UsageXml() {}

    static String document(String messages) {
        return "<SBD-MSG><JPMGRP>" + messages + "</JPMGRP></SBD-MSG>";
    }

    static String message(String content) {
        return "<JPTRM>" + content + "</JPTRM>";
    }

    static String points(String records) {
        return "<JPM00010>" + records + "</JPM00010>";
    }

    static String point(String content) {
        return "\n<JPMR00010>" + content + "</JPMR00010>";
    }

    static String days(String... days) {
        return "<JPM00013>" + String.join("", days) + "</JPM00013>";
    }

    static String day(String date, String slots) {
        return "<JPMR00013><JP06423>" + date + "</JP06423><JPM00014>" + slots + "</JPM00014></JPMR00013>";
    }

    static String slot(String number, String kwh) {
        return "<JPMR00014><JP06219>" + number + "</JP06219><JP06424>" + kwh + "</JP06424></JPMR00014>";
    }

    static byte[] zip(String... namesAndContents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            for (int index = 0; index < namesAndContents.length; index += 2) {
                ZipEntry entry = new ZipEntry(namesAndContents[index]);
                entry.setTime(1_718_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(namesAndContents[index + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<Object> read(String xml) {
        return read("usage.xml", xml.getBytes(UTF_8));
    }

    /** Each record's MeteredUsage or BadRowException. */
    static List<Object> read(String name, byte[] content) {
        try {
            Path file = Files.write(Files.createTempDirectory("usage").resolve(name), content);
            try {
                return read(file);
            } finally {
                Files.delete(file);
                Files.delete(file.getParent());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MeteredUsage only(String xml) {
        List<Object> records = read(xml);
        assertThat(records).hasSize(1);
        return (MeteredUsage) records.get(0);
    }

    static Fault assertRefused(String xml, String key) {
        return assertRefused("usage.xml", xml.getBytes(UTF_8), key);
    }

    static Fault assertRefused(String name, byte[] content, String key) {
        BadFileException refusal = catchThrowableOfType(BadFileException.class, () -> read(name, content));
        assertThat(refusal).isNotNull();
        Fault fault = refusal.faults().get(0);
        assertThat(fault.message().key()).isEqualTo("occto." + key);
        assertThat(fault.message().in(Language.JA)).doesNotContainPattern("\\{\\d}");
        return fault;
    }

    private static List<Object> read(Path file) {
        List<Object> records = new ArrayList<>();
        try (UsageMessages reader = UsageMessages.open(file)) {
            while (true) {
                try {
                    MeteredUsage usage = reader.next();
                    if (usage == null) {
                        return records;
                    }
                    records.add(usage);
                } catch (BadRowException e) {
                    records.add(e);
                }
            }
        }
    }
}
