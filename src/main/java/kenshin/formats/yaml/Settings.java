package kenshin.formats.yaml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import kenshin.formats.yayoi.JournalNames;
import kenshin.formats.zengin.ResultCodes;
import org.apiguardian.api.API;

/**
 * How an input folder is to be read.
 *
 * @param maxBadShare the share of unreadable rows above which a file is refused whole
 * @param badRowsTolerated how many unreadable rows never refuse a file, however short it is
 * @param settleSeconds how long a file must have been left alone before it is read
 * @param columns further headings for each English column name
 * @param ignoredColumns headings that are known, and of no concern
 * @param resultCodes what a collection agency means by its own codes
 */
public record Settings(
        BigDecimal maxBadShare,
        int badRowsTolerated,
        int settleSeconds,
        Map<String, List<String>> columns,
        List<String> ignoredColumns,
        @API(status = INTERNAL) ResultCodes resultCodes,
        @API(status = INTERNAL) JournalNames journalNames) {
    public static final Settings DEFAULT = new Settings(new BigDecimal("0.1"), 10, 2, Map.of());

    public Settings {
        columns = Map.copyOf(columns);
        ignoredColumns = List.copyOf(ignoredColumns);
    }

    public Settings(
            BigDecimal maxBadShare, int badRowsTolerated, int settleSeconds, Map<String, List<String>> columns) {
        this(
                maxBadShare,
                badRowsTolerated,
                settleSeconds,
                columns,
                List.of(),
                ResultCodes.STANDARD,
                JournalNames.USUAL);
    }
}
