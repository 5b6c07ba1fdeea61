package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import kenshin.formats.zip.VerifiedEntry;
import kenshin.formats.zip.ZipDirectory;
import org.apache.commons.io.function.Uncheck;

/** The zip under a workbook: its parts, by any spelling of their names. Sizes are checked before anything is unpacked. */
final class WorkbookParts implements AutoCloseable {
    private final ZipFile zip;
    private final long allowance;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    /** The type is the last word of its address, which the strict and the usual dialect share. */
    record Link(String type, String part) {}

    WorkbookParts(Path file) throws IOException {
        long size = Files.size(file);
        if (size > WorkbookLimits.FILE_MEGABYTES * WorkbookLimits.MEGABYTE) {
            throw WorkbookLimits.tooLarge();
        }
        if (ZipDirectory.exceeds(file, WorkbookLimits.DIRECTORY_BYTES)) {
            throw WorkbookLimits.passed("workbook.too_many_parts");
        }
        allowance = WorkbookLimits.unpackedBytes(size);
        try {
            // Latin-1 takes any bytes as an entry's name; names that are marked as UTF-8 are still read as such.
            zip = new ZipFile(file.toFile(), ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw XmlPart.damaged();
        }
        try {
            list();
        } catch (RuntimeException e) {
            close();
            throw e instanceof IllegalArgumentException ? XmlPart.damaged() : e;
        }
    }

    /** The bytes that this file may unpack to. */
    long allowance() {
        return allowance;
    }

    boolean has(String part) {
        return entries.containsKey(part);
    }

    XmlPart xml(String part, long maxMegabytes) {
        return new XmlPart(bytes(part, maxMegabytes));
    }

    InputStream bytes(String part, long maxMegabytes) {
        ZipEntry entry = entries.get(part);
        if (entry == null) {
            throw XmlPart.damaged();
        }
        if (entry.getSize() > maxMegabytes * WorkbookLimits.MEGABYTE) {
            throw WorkbookLimits.tooLarge();
        }
        return VerifiedEntry.open(zip, entry, XmlPart::damaged);
    }

    /** What a part, or for "" the whole file, points to, by the id of the link. */
    Map<String, Link> linksOf(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (!has(list)) {
            return links;
        }
        try (XmlPart xml = xml(list, WorkbookLimits.INDEX_MEGABYTES)) {
            while (xml.find("Relationship")) {
                String type = xml.attribute("Type");
                Link link =
                        new Link(type.substring(type.lastIndexOf('/') + 1), resolve(folder, xml.attribute("Target")));
                links.put(xml.attribute("Id"), link);
                if (links.size() > WorkbookLimits.NAMES) {
                    throw WorkbookLimits.passed("workbook.too_many_parts");
                }
            }
        }
        return links;
    }

    @Override
    public void close() {
        Uncheck.run(zip::close);
    }

    private void list() {
        long left = allowance;
        List<? extends ZipEntry> all = zip.stream().toList();
        for (ZipEntry entry : all) {
            if (entry.getSize() < 0 || entry.getSize() > left) {
                throw WorkbookLimits.tooLarge();
            }
            left -= entry.getSize();
            // Of two parts with one name, another program might show the other.
            if (!entry.isDirectory() && entries.put(resolve("", entry.getName()), entry) != null) {
                throw XmlPart.damaged();
            }
        }
        // Some writers store UTF-8 names without marking them.
        all.forEach(entry ->
                entries.putIfAbsent(resolve("", new String(entry.getName().getBytes(ISO_8859_1), UTF_8)), entry));
    }

    /** The one spelling of a name: from the root, in lower case, without escapes or dots. */
    private static String resolve(String folder, String target) {
        String name = unescaped(target).replace('\\', '/').toLowerCase(Locale.ROOT);
        Deque<String> path = new ArrayDeque<>();
        for (String step : (name.startsWith("/") ? name : folder + name).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    private static String unescaped(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException plainPercentSign) {
            return name;
        }
    }
}
