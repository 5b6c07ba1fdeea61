package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import kenshin.core.BadFileException;
import kenshin.core.Fault;

/** An .xlsx file. Its sizes are checked against the zip's directory before anything is unpacked. */
final class Workbook implements AutoCloseable {
    private static final long MEGABYTE = 1 << 20;
    private static final long MAX_FILE_MEGABYTES = 200;
    private static final long MAX_UNPACKED_MEGABYTES = 2000;
    private static final long MAX_INDEX_MEGABYTES = 16;
    private static final int MAX_EXPANSION = 200;
    private static final int MAX_SHEETS = 100;

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private NumberStyles styles = new NumberStyles(false);
    private SharedStrings strings = SharedStrings.NONE;

    private Workbook(ZipFile zip) {
        this.zip = zip;
    }

    static Workbook open(Path file) throws IOException {
        long size = Files.size(file);
        if (size > MAX_FILE_MEGABYTES * MEGABYTE) {
            throw tooLarge();
        }
        Workbook workbook;
        try {
            // Latin-1 takes any bytes as an entry's name; the names that matter are ASCII.
            workbook = new Workbook(new ZipFile(file.toFile(), ISO_8859_1));
        } catch (ZipException | EOFException e) {
            throw XmlPart.damaged();
        }
        try {
            workbook.checkExpansion(size);
            workbook.readIndex();
            return workbook;
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    /** Hidden ones too. */
    List<Sheet> sheets() {
        return sheets;
    }

    RowSource rows(Sheet sheet, Runnable onClose) {
        return new SheetRows(part(sheet.part(), MAX_UNPACKED_MEGABYTES), strings, styles, onClose);
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void checkExpansion(long packed) {
        long left = Math.min(
                MAX_UNPACKED_MEGABYTES * MEGABYTE, Math.max(MAX_INDEX_MEGABYTES * MEGABYTE, packed * MAX_EXPANSION));
        for (Iterator<? extends ZipEntry> entries = zip.entries().asIterator(); entries.hasNext(); ) {
            long size = entries.next().getSize();
            if (size < 0 || size > left) {
                throw tooLarge();
            }
            left -= size;
        }
    }

    private void readIndex() throws IOException {
        Map<String, String> sheetParts = new HashMap<>();
        Map<String, String> partsByType = new HashMap<>();
        try (XmlPart links = part("xl/_rels/workbook.xml.rels", MAX_INDEX_MEGABYTES)) {
            while (links.find("Relationship")) {
                String target = links.attribute("Target");
                String name = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                String type = links.attribute("Type")
                        .substring(links.attribute("Type").lastIndexOf('/') + 1);
                partsByType.put(type, name);
                if (type.equals("worksheet")) {
                    sheetParts.put(links.attribute("Id"), name);
                }
            }
        }
        readSheetNames(sheetParts);
        String stylesPart = partsByType.get("styles");
        if (stylesPart != null) {
            try (XmlPart part = part(stylesPart, MAX_INDEX_MEGABYTES)) {
                styles.read(part);
                part.skip("");
            }
        }
        String stringsPart = partsByType.get("sharedStrings");
        if (stringsPart != null && zip.getEntry(stringsPart) != null) {
            try (XmlPart part = part(stringsPart, MAX_UNPACKED_MEGABYTES / 4)) {
                strings = SharedStrings.read(part);
            }
        }
    }

    private void readSheetNames(Map<String, String> sheetParts) {
        try (XmlPart book = part("xl/workbook.xml", MAX_INDEX_MEGABYTES)) {
            for (String name = book.nextIn(""); name != null; name = book.nextIn("")) {
                String part = sheetParts.get(book.attribute("id"));
                if (name.equals("workbookPr") && book.attribute("date1904").matches("1|true")) {
                    styles = new NumberStyles(true);
                } else if (name.equals("sheet") && part != null) {
                    sheets.add(new Sheet(book.attribute("name"), part));
                }
                if (sheets.size() > MAX_SHEETS) {
                    throw tooLarge();
                }
            }
        }
    }

    private XmlPart part(String name, long maxMegabytes) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw XmlPart.damaged();
        }
        if (entry.getSize() > maxMegabytes * MEGABYTE) {
            throw tooLarge();
        }
        return new XmlPart(zip, entry);
    }

    private static BadFileException tooLarge() {
        return BadFileException.at(
                Fault.WHOLE_FILE,
                "table.workbook_too_large",
                MAX_FILE_MEGABYTES,
                MAX_UNPACKED_MEGABYTES,
                MAX_EXPANSION,
                MAX_SHEETS);
    }

    record Sheet(String name, String part) {}
}
