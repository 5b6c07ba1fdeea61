package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kenshin.core.BadRowException;
import kenshin.core.RecordReader;

/** Looks into generated folders. */
final class Folders {
    private Folders() {}

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** A hash of each file. A zip counts by its entries, because JDKs may compress the same bytes differently. */
    static Map<String, String> hashes(Path folder) throws IOException, NoSuchAlgorithmException {
        Map<String, String> hashes = new TreeMap<>();
        for (Path file : files(folder)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            if (file.toString().endsWith(".zip")) {
                try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
                    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                        digest.update(entry.getName().getBytes(UTF_8));
                        digest.update(zip.readAllBytes());
                    }
                }
            } else {
                digest.update(Files.readAllBytes(file));
            }
            hashes.put(folder.relativize(file).toString(), HexFormat.of().formatHex(digest.digest()));
        }
        return hashes;
    }

    static <T> List<T> all(RecordReader<T> reader) {
        return all(reader, null);
    }

    /** With no list for bad rows, one fails the test. */
    static <T> List<T> all(RecordReader<T> reader, List<BadRowException> badRows) {
        List<T> records = new ArrayList<>();
        try (reader) {
            while (true) {
                try {
                    T record = reader.next();
                    if (record == null) {
                        return records;
                    }
                    records.add(record);
                } catch (BadRowException e) {
                    if (badRows == null) {
                        throw e;
                    }
                    badRows.add(e);
                }
            }
        }
    }
}
