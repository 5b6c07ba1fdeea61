package kenshin.formats.occto;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.formats.zip.VerifiedEntry;
import kenshin.formats.zip.ZipDirectory;

/** The XML entries of an untrusted zip, read in place. An entry's name is only ever a label. */
final class UsageArchive {
    private static final Pattern STRAY =
            Pattern.compile("(?i)^__MACOSX/|/$|(?:^|/)(?:\\.DS_Store|Thumbs\\.db|desktop\\.ini)$");

    private UsageArchive() {}

    static ZipFile open(Path file) throws IOException {
        if (ZipDirectory.exceeds(file, XmlLimits.DIRECTORY_BYTES)) {
            throw BadFileException.at(Fault.WHOLE_FILE, "occto.too_many_entries", XmlLimits.ENTRIES);
        }
        try {
            // Any bytes are a name in this charset; names that are marked as UTF-8 are still read as such.
            return new ZipFile(file.toFile(), ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw damaged();
        }
    }

    /** In name order. Limits are checked on the declared sizes, and reading holds each entry to what it declared. */
    static List<XmlSource> documents(ZipFile zip, long zipBytes, String zipRevision) {
        Map<String, XmlSource> documents = new TreeMap<>();
        long expanded = 0;
        for (ZipEntry entry : entries(zip)) {
            String name = entry.getName();
            if (STRAY.matcher(name).find()) {
                continue;
            }
            if (!name.toLowerCase(Locale.ROOT).endsWith(".xml")) {
                throw BadFileException.at(Fault.WHOLE_FILE, "occto.entry_not_xml", name);
            }
            if (entry.getSize() < 0 || entry.getSize() > XmlLimits.BYTES - expanded) {
                throw BadFileException.at(Fault.WHOLE_FILE, "occto.too_large", XmlLimits.BYTES >> 30);
            }
            expanded += entry.getSize();
            String own = XmlSource.revisionIn(name);
            XmlSource document = new XmlSource(
                    name + ": ",
                    own.isEmpty() ? zipRevision : own,
                    () -> VerifiedEntry.open(zip, entry, UsageArchive::damaged));
            if (documents.put(name, document) != null) {
                throw damaged();
            }
        }
        if (expanded > XmlLimits.EXPANSION_FREE_BYTES && expanded / XmlLimits.EXPANSION > zipBytes) {
            throw BadFileException.at(Fault.WHOLE_FILE, "occto.expands_too_far", XmlLimits.EXPANSION);
        }
        if (documents.isEmpty()) {
            throw BadFileException.at(Fault.WHOLE_FILE, "occto.empty_zip");
        }
        return List.copyOf(documents.values());
    }

    private static List<? extends ZipEntry> entries(ZipFile zip) {
        if (zip.size() > XmlLimits.ENTRIES) {
            throw BadFileException.at(Fault.WHOLE_FILE, "occto.too_many_entries", XmlLimits.ENTRIES);
        }
        try {
            return zip.stream().toList();
        } catch (IllegalArgumentException undecodableName) {
            throw damaged();
        }
    }

    private static BadFileException damaged() {
        return BadFileException.at(Fault.WHOLE_FILE, "occto.damaged_zip");
    }
}
