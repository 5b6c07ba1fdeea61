package kenshin.formats.yaml;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kenshin.core.Message;

/** A mapping with a fixed set of keys. Any other key is a fault, since a misspelt price must not be passed over. */
final class Mapping {
    private static final int MAX_TYPING_SLIPS = 2;

    private final YamlValue owner;
    private final Map<String, YamlValue> values = new HashMap<>();
    private final boolean readable;

    Mapping(YamlValue owner, List<String> keys) {
        this.owner = owner;
        Optional<Map<String, YamlValue>> entries = owner.entries();
        this.readable = entries.isPresent();
        Map<String, YamlValue> written = entries.orElse(Map.of());
        written.forEach((key, value) -> {
            if (keys.contains(key)) {
                values.put(key, value);
                return;
            }
            Optional<String> meant = nearest(key, keys).filter(known -> !written.containsKey(known));
            // Read on as if it were spelt right, so that one slip gives one fault.
            meant.ifPresent(known -> values.put(known, value));
            value.fault(meant.map(known -> Message.of("yaml.misspelt_key", key, known))
                    .orElseGet(() -> unknown(key, keys)));
        });
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    YamlValue optional(String key) {
        YamlValue value = values.get(key);
        return value == null ? owner.absent(key) : value;
    }

    YamlValue required(String key) {
        if (readable && !has(key)) {
            owner.fault(Message.of("yaml.missing_key", owner.name(), key));
        }
        return optional(key);
    }

    /** Warns of the keys that a starter left to be filled in, and reads on without their values. */
    Mapping withoutPlaceholders() {
        List<String> keys = values.keySet().stream()
                .filter(key -> optional(key).contains(TariffFile.PLACEHOLDER))
                .sorted()
                .toList();
        if (!keys.isEmpty()) {
            keys.forEach(key -> values.put(key, owner.absent(key)));
            owner.doubt(Message.of(
                    TariffFile.PLACEHOLDER_WARNING, owner.name(), TariffFile.PLACEHOLDER, String.join(", ", keys)));
        }
        return this;
    }

    void requireAny(String... keys) {
        if (readable && List.of(keys).stream().noneMatch(this::has)) {
            owner.fault(Message.of("yaml.missing_any", owner.name(), String.join(", ", keys)));
        }
    }

    void forbidTogether(String one, String other) {
        if (has(one) && has(other)) {
            optional(other).fault(Message.of("yaml.not_together", one, other));
        }
    }

    /** A key that would have no effect without one of some others is a mistake. */
    void onlyWith(String key, String... others) {
        if (has(key) && List.of(others).stream().noneMatch(this::has)) {
            optional(key).fault(Message.of("yaml.only_with", key, String.join(", ", others)));
        }
    }

    private static Message unknown(String key, List<String> keys) {
        // Inside braces, 27,400 is the value 27 and a key 400.
        return key.matches("[0-9]{3}(\\.[0-9]+)?")
                ? Message.of("yaml.comma_in_number", key)
                : Message.of("yaml.unknown_key", YamlValue.masked(key), String.join(", ", keys));
    }

    private static Optional<String> nearest(String written, List<String> keys) {
        String key = written.toLowerCase(Locale.ROOT);
        return keys.stream()
                .filter(known -> Math.abs(known.length() - key.length()) <= MAX_TYPING_SLIPS)
                .filter(known -> editDistance(key, known) <= MAX_TYPING_SLIPS)
                .min(Comparator.comparingInt(known -> editDistance(key, known)));
    }

    private static int editDistance(String one, String other) {
        int[] above = IntStream.rangeClosed(0, other.length()).toArray();
        for (int row = 1; row <= one.length(); row++) {
            int[] costs = new int[above.length];
            costs[0] = row;
            for (int column = 1; column < costs.length; column++) {
                int change = one.charAt(row - 1) == other.charAt(column - 1) ? 0 : 1;
                costs[column] = Math.min(above[column - 1] + change, Math.min(above[column], costs[column - 1]) + 1);
            }
            above = costs;
        }
        return above[other.length()];
    }
}
