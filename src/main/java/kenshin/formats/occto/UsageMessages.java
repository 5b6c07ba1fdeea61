package kenshin.formats.occto;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Reads the grid operator's monthly usage from an XML file, or from a zip of them. Damage can show as late as the last
 * byte, so nothing may be relied on before {@link #next} has returned null.
 */
public final class UsageMessages implements RecordReader<MeteredUsage> {
    private final Iterator<XmlSource> documents;
    private final @Nullable ZipFile zip;
    private @Nullable DocumentReader current;
    private long line;

    private UsageMessages(List<XmlSource> documents, @Nullable ZipFile zip) {
        this.documents = documents.iterator();
        this.zip = zip;
    }

    /** Throws BadFileException at once for a zip that is damaged or past a limit. */
    public static UsageMessages open(Path file) {
        String name = String.valueOf(file.getFileName());
        String revision = XmlSource.revisionIn(name);
        long bytes = Uncheck.getAsLong(() -> Files.size(file));
        if (bytes > XmlLimits.BYTES) {
            throw BadFileException.at(Fault.WHOLE_FILE, "occto.too_large", XmlLimits.BYTES >> 30);
        }
        if (!name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            XmlSource document = new XmlSource("", revision, () -> Uncheck.get(() -> Files.newInputStream(file)));
            return new UsageMessages(List.of(document), null);
        }
        ZipFile zip = Uncheck.get(() -> UsageArchive.open(file));
        try {
            return new UsageMessages(UsageArchive.documents(zip, bytes, revision), zip);
        } catch (BadFileException e) {
            Uncheck.run(zip::close);
            throw e;
        }
    }

    @Override
    public @Nullable MeteredUsage next() {
        while (current != null || documents.hasNext()) {
            DocumentReader reader = current == null ? new DocumentReader(documents.next()) : current;
            current = reader;
            MeteredUsage usage = reader.next();
            if (usage != null) {
                line = reader.line();
                return usage;
            }
            reader.close();
            current = null;
        }
        return null;
    }

    /** In a zip, the line within the entry. */
    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() {
        if (current != null) {
            current.close();
        }
        if (zip != null) {
            Uncheck.run(zip::close);
        }
    }
}
