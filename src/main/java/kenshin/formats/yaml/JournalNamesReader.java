package kenshin.formats.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.formats.yayoi.JournalNames;
import kenshin.formats.yayoi.YayoiWriter;

/** Reads {@code accounting}: the names in the accountant's own books. */
final class JournalNamesReader {
    private JournalNamesReader() {}

    static JournalNames read(YamlValue value) {
        Mapping section = value.mapping("accounts", "categories");
        Map<String, List<String>> accounts = new HashMap<>();
        section.optional("accounts").entries().orElse(Map.of()).forEach((key, names) -> {
            List<YamlValue> parts = names.items();
            if (parts.size() > 2) {
                names.fault(Message.of("yaml.list_size", key, 2));
            }
            accounts.put(
                    key, parts.stream().flatMap(part -> name(part).stream()).toList());
        });
        Map<String, String> categories = new HashMap<>();
        section.optional("categories")
                .entries()
                .orElse(Map.of())
                .forEach((key, category) -> name(category).ifPresent(name -> categories.put(key, name)));
        return new JournalNames(accounts, categories);
    }

    private static Optional<String> name(YamlValue value) {
        return value.string()
                .flatMap(name -> YayoiWriter.canWrite(name)
                        ? Optional.of(name)
                        : value.reject(Message.of("accounting.unfit_name", value.name(), name)));
    }
}
