package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What a sheet says about its rows only after the last of them, and so takes a pass of its own.
 *
 * @param merges from the top down
 * @param awaitsCalculation whether the writer asks for the formulas to be calculated on opening
 */
record SheetFooter(List<CellRange> merges, boolean awaitsCalculation) {
    private static final String MERGE = "mergeCell";
    private static final String CALCULATION = "sheetCalcPr";
    private static final int BLOCK_BYTES = 1 << 16;

    static SheetFooter read(WorkbookParts parts, String part, int maxMerges) {
        List<CellRange> merges = new ArrayList<>();
        boolean awaitsCalculation = false;
        if (mayHaveOne(parts, part)) {
            try (XmlPart xml = parts.xml(part, WorkbookLimits.UNPACKED_MEGABYTES)) {
                for (String name = xml.nextIn(""); name != null; name = xml.nextIn("")) {
                    awaitsCalculation |= name.equals(CALCULATION) && xml.isSet("fullCalcOnLoad");
                    if (name.equals(MERGE)) {
                        merges.add(CellRange.parse(xml.attribute("ref")));
                    }
                    if (merges.size() > maxMerges) {
                        throw WorkbookLimits.passed("workbook.too_many_merges", WorkbookLimits.MERGES);
                    }
                }
            }
        }
        merges.sort(Comparator.comparingInt(CellRange::top));
        return new SheetFooter(merges, awaitsCalculation);
    }

    /** Most sheets have none, and a search of the bytes is much quicker than parsing. UTF-16 only adds zeros. */
    private static boolean mayHaveOne(WorkbookParts parts, String part) {
        try (InputStream in = parts.bytes(part, WorkbookLimits.UNPACKED_MEGABYTES)) {
            String text = "";
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                String overlap = text.substring(Math.max(0, text.length() - CALCULATION.length()));
                text = overlap + new String(block, ISO_8859_1).replace("\0", "");
                if (text.contains(MERGE) || text.contains(CALCULATION)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
