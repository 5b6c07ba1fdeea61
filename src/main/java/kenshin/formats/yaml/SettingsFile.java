package kenshin.formats.yaml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.BadFileException;
import kenshin.core.Message;

/** An input folder's {@code settings.yaml}. */
public final class SettingsFile {
    private static final int MAX_SETTLE_SECONDS = 3600;

    private SettingsFile() {}

    /**
     * What the file leaves out has its default.
     *
     * @throws BadFileException with every fault in the file
     */
    public static Settings read(byte[] bytes) {
        YamlDocument document = new YamlDocument(YamlDocument.decode(bytes));
        Mapping file = document.root("settings").mapping("import", "columns", "ignore_columns", "bank", "accounting");
        Mapping limits = file.optional("import").mapping("max_bad_share", "bad_rows_tolerated", "settle_seconds");
        Settings defaults = Settings.DEFAULT;
        Settings settings = new Settings(
                limits.optional("max_bad_share").decimal(6, 1).orElse(defaults.maxBadShare()),
                limits.optional("bad_rows_tolerated").whole(0, 999_999_999).orElse(defaults.badRowsTolerated()),
                limits.optional("settle_seconds").whole(0, MAX_SETTLE_SECONDS).orElse(defaults.settleSeconds()),
                columns(file.optional("columns")),
                headings(file.optional("ignore_columns")),
                ResultCodesReader.read(
                        file.optional("bank").mapping("result_codes").optional("result_codes")),
                JournalNamesReader.read(file.optional("accounting")));
        document.throwIfFaulty();
        return settings;
    }

    private static List<String> headings(YamlValue list) {
        return list.items().stream()
                .flatMap(item -> item.string().stream())
                .distinct()
                .toList();
    }

    private static Map<String, List<String>> columns(YamlValue value) {
        Map<String, List<String>> columns = new HashMap<>();
        Set<String> taken = new HashSet<>();
        value.entries().orElse(Map.of()).forEach((column, names) -> {
            List<String> headings = headings(names);
            for (String heading : headings) {
                if (!taken.add(heading)) {
                    names.fault(Message.of("yaml.heading_twice", heading));
                }
            }
            columns.put(column, headings);
        });
        return columns;
    }
}
