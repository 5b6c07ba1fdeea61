package kenshin.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kenshin.core.BadFileException;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Tables;
import kenshin.formats.yaml.Settings;
import kenshin.formats.yaml.SettingsFile;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.SafeFiles;
import org.springframework.util.StringUtils;

/**
 * What an input folder holds, told from names alone.
 *
 * @param files in the order of import: by folder, then by name
 * @param notUnderstood a notice for everything else that could be data
 */
public record InputFolder(
        Path root, Settings settings, ColumnNames columns, List<InputFile> files, List<Notice> notUnderstood) {
    /** In the order in which they depend on each other. */
    public static final List<String> FOLDERS =
            List.of("tariffs", "rates", "contracts", "opening", "readings", "charges", "bank", "payments", "stores");

    private static final String SETTINGS = "settings.yaml";

    /** Beyond {@link Tables#isStray}: hidden files, unfinished copies, and notes for people. */
    private static final Pattern STRAY = Pattern.compile("(?i)\\..*|.*~|__macosx|readme.*|.*:zone\\.identifier"
            + "|.*\\.(md|tmp|part|partial|filepart|crdownload|bak|swp)");

    private static final Map<String, InputKind> RATES_BY_PREFIX = Map.ofEntries(
            Map.entry("fuel-prices", InputKind.FUEL_PRICES),
            Map.entry("fuel-units", InputKind.FUEL_UNITS),
            Map.entry("levy", InputKind.LEVY),
            Map.entry("subsidy", InputKind.SUBSIDY),
            Map.entry("adjustments", InputKind.ADJUSTMENTS),
            Map.entry("reading-dates", InputKind.READING_DATES),
            Map.entry("tax", InputKind.TAX),
            Map.entry("syukujitsu", InputKind.HOLIDAYS),
            Map.entry("spot-", InputKind.SPOT),
            Map.entry("wheeling", InputKind.WHEELING),
            Map.entry("message", InputKind.MESSAGES));

    /**
     * Lists the folder and reads its settings.
     *
     * @throws RefusedException if it is not an input folder, or its settings are wrong
     */
    public static InputFolder scan(Path root) {
        if (!Files.isDirectory(root)) {
            throw new RefusedException("intake.no_folder", root);
        }
        if (FOLDERS.stream().noneMatch(folder -> Files.isDirectory(root.resolve(folder)))) {
            throw new RefusedException("intake.not_an_input_folder", root, String.join(", ", FOLDERS));
        }
        List<InputFile> files = new ArrayList<>();
        List<Notice> notUnderstood = new ArrayList<>();
        for (String name : namesIn(root)) {
            if (!FOLDERS.contains(name) && !name.equals(SETTINGS)) {
                notUnderstood.add(new Notice(
                        Level.WARNING, name, Message.of("intake.outside_folders", String.join(", ", FOLDERS))));
            }
        }
        for (String folder : FOLDERS) {
            for (String name : namesIn(root.resolve(folder))) {
                Path path = root.resolve(folder).resolve(name).toAbsolutePath().normalize();
                String shown = folder + "/" + name;
                kindOf(folder, path)
                        .ifPresentOrElse(
                                kind -> files.add(new InputFile(shown, path, kind)),
                                () -> notUnderstood.add(
                                        new Notice(Level.HELD, shown, Message.of("intake.not_understood", folder))));
            }
        }
        try {
            Settings settings = settingsIn(root);
            return new InputFolder(
                    root.toAbsolutePath().normalize(),
                    settings,
                    ColumnNames.with(settings.columns()).ignoring(settings.ignoredColumns()),
                    files,
                    notUnderstood);
        } catch (BadFileException e) {
            throw new RefusedException(SETTINGS, e.faults());
        }
    }

    public boolean has(InputKind kind) {
        return files.stream().anyMatch(file -> file.kind() == kind);
    }

    /** A table in readings/ counts as monthly readings until its header has been seen. */
    private static Optional<InputKind> kindOf(String folder, Path path) {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        if (folder.equals("tariffs")) {
            return Optional.of(InputKind.TARIFF).filter(kind -> name.endsWith(".yaml") || name.endsWith(".yml"));
        }
        if (folder.equals("rates") && name.matches("zengin.*\\.(js|json)")) {
            return Optional.of(InputKind.BANK_LIST);
        }
        if (folder.equals("bank")) {
            return Optional.of(InputKind.BANK_RESULT);
        }
        if (folder.equals("readings") && (name.endsWith(".xml") || name.endsWith(".zip"))) {
            return Optional.of(InputKind.GRID_USAGE);
        }
        return Tables.isTable(path) ? kindOfTable(folder, name) : Optional.empty();
    }

    private static Optional<InputKind> kindOfTable(String folder, String name) {
        return switch (folder) {
            case "contracts" -> Optional.of(InputKind.CONTRACTS);
            case "readings" -> Optional.of(InputKind.READINGS);
            case "opening" -> kindOfOpening(name.replaceFirst("^(opening-)+", ""));
            case "charges" -> Optional.of(InputKind.CHARGES);
            case "payments" -> Optional.of(InputKind.PAYMENTS);
            case "stores" -> Optional.of(InputKind.STORE_RESULTS);
            default ->
                RATES_BY_PREFIX.entrySet().stream()
                        .filter(rate -> name.replace('_', '-').startsWith(rate.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst();
        };
    }

    /** Takes the name without the folder's own, which a copy of rejected rows has in front. */
    private static Optional<InputKind> kindOfOpening(String name) {
        return name.startsWith("items")
                ? Optional.of(InputKind.OPENING_ITEMS)
                : Optional.of(InputKind.OPENING_HISTORY).filter(kind -> name.startsWith("history"));
    }

    /** A name comes before those that extend it, so that {@code june.csv} precedes {@code june-fixed.csv}. */
    private static List<String> namesIn(Path folder) {
        return SafeFiles.entriesOf(folder).stream()
                .map(entry -> entry.getFileName().toString())
                .filter(name -> !STRAY.matcher(name).matches() && !Tables.isStray(folder.resolve(name)))
                .sorted(Comparator.comparing(StringUtils::stripFilenameExtension)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static Settings settingsIn(Path root) {
        Path file = root.resolve(SETTINGS);
        return Files.exists(file) ? SettingsFile.read(SmallFiles.read(file)) : Settings.DEFAULT;
    }
}
