package kenshin.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.formats.table.WorkbookParts.Link;

/** An .xlsx file: its sheets, and the texts and styles that they share. */
final class Workbook implements AutoCloseable {
    private static final String USUAL_PART = "xl/workbook.xml";

    private final WorkbookParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Sheet, SheetFooter> footers = new HashMap<>();
    private NumberStyles styles = new NumberStyles(false);
    private SharedStrings strings = SharedStrings.NONE;
    private boolean awaitsCalculation;

    record Sheet(String name, String part, boolean hidden) {}

    private Workbook(WorkbookParts parts) {
        this.parts = parts;
    }

    static Workbook open(Path file) throws IOException {
        Workbook workbook = new Workbook(new WorkbookParts(file));
        try {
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
        int mergesLeft = WorkbookLimits.MERGES
                - footers.values().stream()
                        .mapToInt(footer -> footer.merges().size())
                        .sum();
        SheetFooter footer = footers.computeIfAbsent(sheet, any -> SheetFooter.read(parts, sheet.part(), mergesLeft));
        CellReader cells = new CellReader(strings, styles, awaitsCalculation || footer.awaitsCalculation());
        StoredRows stored =
                new StoredRows(parts.xml(sheet.part(), WorkbookLimits.UNPACKED_MEGABYTES), cells, parts.allowance());
        return new SheetRows(sheet, stored, new MergedCells(footer.merges()), !styles.countsFrom1904(), onClose);
    }

    @Override
    public void close() {
        parts.close();
    }

    private void readIndex() throws IOException {
        String book = partOfType(parts.linksOf("").values(), "officeDocument").orElse(USUAL_PART);
        Map<String, Link> links = parts.linksOf(book);
        if (links.isEmpty()) {
            throw XmlPart.damaged();
        }
        readBook(book, links);
        partOfType(links.values(), "styles").ifPresent(name -> {
            try (XmlPart part = parts.xml(name, WorkbookLimits.INDEX_MEGABYTES)) {
                styles.read(part);
                part.skip("");
            }
        });
        Optional<String> texts = partOfType(links.values(), "sharedStrings").filter(parts::has);
        if (texts.isPresent()) {
            try (XmlPart part = parts.xml(texts.get(), WorkbookLimits.TEXTS_MEGABYTES)) {
                strings = SharedStrings.read(part);
            }
        }
    }

    private void readBook(String name, Map<String, Link> links) {
        try (XmlPart book = parts.xml(name, WorkbookLimits.INDEX_MEGABYTES)) {
            for (String element = book.nextIn(""); element != null; element = book.nextIn("")) {
                Link link = links.get(book.attribute("id"));
                if (element.equals("workbookPr") && book.isSet("date1904")) {
                    styles = new NumberStyles(true);
                } else if (element.equals("calcPr")) {
                    awaitsCalculation = book.isSet("fullCalcOnLoad");
                } else if (element.equals("sheet")
                        && link != null
                        && link.type().equals("worksheet")) {
                    boolean hidden = book.attribute("state").matches("hidden|veryHidden");
                    add(new Sheet(book.attribute("name"), link.part(), hidden));
                }
            }
        }
    }

    private void add(Sheet sheet) {
        if (sheets.size() == WorkbookLimits.SHEETS) {
            throw WorkbookLimits.tooLarge();
        }
        // One part under many names would be unpacked many times.
        if (sheets.stream().anyMatch(other -> other.part().equals(sheet.part()))) {
            throw XmlPart.damaged();
        }
        sheets.add(sheet);
    }

    private static Optional<String> partOfType(Collection<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }
}
