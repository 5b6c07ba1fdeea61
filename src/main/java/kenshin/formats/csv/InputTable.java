package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kenshin.core.BadFileException;
import kenshin.core.Coded;
import kenshin.formats.table.BlankWorkbook;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Table;
import org.apiguardian.api.API;

/** Every table that a clerk may fill in, with the layout by which it is read. */
@API(status = INTERNAL)
@SuppressWarnings("ImmutableEnumChecker")
public enum InputTable implements Coded {
    READINGS("readings", "", UsageFile.BY_PERIOD),
    HALF_HOURS_BY_DAY("readings", "", UsageFile.BY_DAY),
    HALF_HOURS_BY_SLOT("readings", "", UsageFile.BY_SLOT),
    CONTRACTS("contracts", "", ContractFile.LAYOUT),
    PAYMENTS("payments", "", PaymentFile.LAYOUT),
    CHARGES("charges", "", ChargeFile.LAYOUT),
    STORE_RESULTS("stores", "", StoreResultFile.LAYOUT),
    FUEL_PRICES("rates", "fuel-prices", RateFiles.FUEL_PRICES),
    FUEL_UNITS("rates", "fuel-units", RateFiles.FUEL_UNITS),
    LEVY("rates", "levy", MonthlyFile.LEVY.layout()),
    SUBSIDY("rates", "subsidy", MonthlyFile.SUBSIDY.layout()),
    ADJUSTMENTS("rates", "adjustments", MonthlyFile.ADJUSTMENTS.layout()),
    TAX("rates", "tax", MonthlyFile.TAX.layout()),
    READING_DATES("rates", "reading-dates", RateFiles.READING_DATES),
    HOLIDAYS("rates", "syukujitsu", RateFiles.HOLIDAYS),
    WHEELING("rates", "wheeling", PrintedFiles.WHEELING),
    MESSAGES("rates", "message", PrintedFiles.MESSAGES),
    OPENING_ITEMS("opening", "items", OpeningItemFile.LAYOUT),
    OPENING_HISTORY("opening", "history", HistoryFile.LAYOUT);

    private final String folder;
    private final String prefix;
    private final Layout layout;

    InputTable(String folder, String prefix, Layout layout) {
        this.folder = folder;
        this.prefix = prefix;
        this.layout = layout;
    }

    /** Within the input folder. */
    public String folder() {
        return folder;
    }

    /** What a file's name must start with there; empty if any name will do. */
    public String prefix() {
        return prefix;
    }

    /** What its template's name starts with. */
    public String stem() {
        return prefix.isEmpty() ? code().replace('_', '-') : prefix;
    }

    public void writeTemplate(OutputStream out) throws IOException {
        BlankWorkbook.write(layout, column -> ColumnNames.japanese(column, ownHeadings()), out);
    }

    /** Beside or instead of the usual ones, as its reader has them. */
    private String ownHeadings() {
        return switch (this) {
            case OPENING_ITEMS -> OpeningItemFile.HEADINGS;
            case WHEELING, MESSAGES -> PrintedFiles.HEADINGS;
            default -> "";
        };
    }

    /**
     * The one table that a file certainly is. Its name counts where it starts as a template's or a rejected copy's does and
     * the header agrees. Otherwise it is the table that explains more of the header than any other.
     */
    public static Optional<InputTable> of(Path file, ColumnNames names) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replace('_', '-');
        Map<InputTable, Integer> fits = new EnumMap<>(InputTable.class);
        for (InputTable table : values()) {
            try (Table open = Table.open(file, names.withUsual(table.ownHeadings()), table.layout)) {
                fits.put(table, open.columnsFound());
            } catch (BadFileException notThisTable) {
                // If it is none of them, the clerk names the kind, and then hears what is wrong.
            }
        }
        Optional<InputTable> named = fits.keySet().stream()
                .filter(table -> name.startsWith(table.stem()) || name.startsWith(table.folder + "-" + table.prefix))
                .findFirst();
        return named.isPresent() ? named : best(fits);
    }

    private static Optional<InputTable> best(Map<InputTable, Integer> fits) {
        // Any table with a date would pass for holidays.
        fits.remove(HOLIDAYS);
        // A history has the columns of readings and more; that it has no more is the ordinary case.
        if (fits.getOrDefault(OPENING_HISTORY, 0) <= fits.getOrDefault(READINGS, 0)) {
            fits.remove(OPENING_HISTORY);
        }
        // Money in and money owed differ by a remark, and a levy and a subsidy by an area, so neither pair is guessed
        // at.
        boolean doubtful = fits.keySet().containsAll(Set.of(PAYMENTS, CHARGES))
                || fits.keySet().containsAll(Set.of(READINGS, OPENING_HISTORY))
                || fits.containsKey(LEVY);
        int most = fits.values().stream().mapToInt(found -> found).max().orElse(0);
        List<InputTable> best = fits.keySet().stream()
                .filter(table -> fits.getOrDefault(table, 0) == most)
                .toList();
        return doubtful || best.size() != 1 ? Optional.empty() : Optional.of(best.get(0));
    }
}
