package kenshin.formats.yaml;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.core.Coded;
import kenshin.core.Message;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * What stands under one key, if anything. Each way of reading it gives nothing when it is absent or wrong, and in the
 * second case records a fault, so that reading goes on and finds the rest.
 */
final class YamlValue {
    private static final int MAX_TEXT_CHARS = 200;
    private static final int MAX_ITEMS = 500;
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,10}(\\.[0-9]{1,10})?");
    private static final Pattern MONTH = Pattern.compile("20[0-9]{2}-(0[1-9]|1[0-2])");
    private static final Pattern LONG_NUMBER = Pattern.compile("\\p{Nd}{6,}");

    private final YamlDocument document;
    private final String name;
    private final @Nullable Node node;
    private final long line;

    YamlValue(YamlDocument document, String name, @Nullable Node node, long line) {
        document.countValue();
        this.document = document;
        this.name = name;
        this.node = node;
        this.line = line;
    }

    /** Stray text for a message, without anything that could be an account number. */
    static String masked(String text) {
        return LONG_NUMBER.matcher(text).replaceAll("****");
    }

    String name() {
        return name;
    }

    boolean contains(String text) {
        return node instanceof ScalarNode scalar && scalar.getValue().contains(text);
    }

    boolean isPresent() {
        return node != null;
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    YamlDocument document() {
        return document;
    }

    /** Stands for a key that this mapping lacks. */
    YamlValue absent(String key) {
        return new YamlValue(document, key, null, line);
    }

    <T> Optional<T> reject(Message message) {
        fault(message);
        return Optional.empty();
    }

    void fault(Message message) {
        document.addFault(line, message);
    }

    void doubt(Message message) {
        document.addWarning(line, message);
    }

    Optional<String> string() {
        if (node == null) {
            return Optional.empty();
        }
        if (!(node instanceof ScalarNode scalar)) {
            return reject(Message.of("yaml.not_single", name));
        }
        String text = Message.withoutControls(scalar.getValue()).strip();
        if (isBlank() || text.isEmpty()) {
            return reject(Message.of("yaml.no_value", name));
        }
        return text.length() > MAX_TEXT_CHARS
                ? reject(Message.of("yaml.too_long", name, MAX_TEXT_CHARS))
                : Optional.of(text);
    }

    /** The text with full-width digits and letters made plain. */
    Optional<String> ascii() {
        return string().map(text -> Normalizer.normalize(text, Normalizer.Form.NFKC));
    }

    /** A number from 0 up to {@code max}, exactly as written. */
    Optional<BigDecimal> decimal(int decimals, long max) {
        return number(decimals, 0, max);
    }

    /** As {@link #decimal}, but it may have a minus sign. */
    Optional<BigDecimal> signed(int decimals, long max) {
        return number(decimals, -max, max);
    }

    private Optional<BigDecimal> number(int decimals, long min, long max) {
        return ascii().flatMap(text -> {
            if (!NUMBER.matcher(min < 0 && text.startsWith("-") ? text.substring(1) : text)
                    .matches()) {
                return reject(Message.of(min < 0 ? "yaml.not_signed_number" : "yaml.not_number", name, text));
            }
            BigDecimal number = new BigDecimal(text);
            if (number.stripTrailingZeros().scale() > decimals) {
                return reject(Message.of("yaml.too_many_decimals", name, text, decimals));
            }
            return number.abs().compareTo(BigDecimal.valueOf(max)) > 0
                    ? reject(Message.of("yaml.out_of_range", name, text, min, max))
                    : Optional.of(number);
        });
    }

    Optional<Integer> whole(int min, int max) {
        return ascii().flatMap(text ->
                text.matches("[0-9]{1,9}") && Integer.parseInt(text) >= min && Integer.parseInt(text) <= max
                        ? Optional.of(Integer.parseInt(text))
                        : reject(Message.of("yaml.not_whole", name, text, min, max)));
    }

    Optional<YearMonth> month() {
        return ascii().flatMap(text -> MONTH.matcher(text).matches()
                ? Optional.of(YearMonth.parse(text))
                : reject(Message.of("yaml.not_month", name, text)));
    }

    <T> Optional<T> oneOf(Map<String, T> choices) {
        Map<String, T> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.putAll(choices);
        return ascii().flatMap(text -> anyCase.containsKey(text)
                ? Optional.ofNullable(anyCase.get(text))
                : reject(Message.of("yaml.not_one_of", name, masked(text), String.join(", ", anyCase.keySet()))));
    }

    <E extends Enum<E> & Coded> Optional<E> oneOf(E[] choices) {
        return oneOf(Arrays.stream(choices).collect(Collectors.toMap(choice -> choice.code(), choice -> choice)));
    }

    boolean isTrue() {
        return oneOf(Map.of("true", true, "false", false)).orElse(false);
    }

    /** The items of a list that must have one at least. A single value counts as a list of one. */
    List<YamlValue> items() {
        if (node instanceof SequenceNode list) {
            if (list.getValue().isEmpty() || list.getValue().size() > MAX_ITEMS) {
                fault(Message.of("yaml.list_size", name, MAX_ITEMS));
                return List.of();
            }
            return list.getValue().stream().map(item -> child(name, item, item)).toList();
        }
        return node == null ? List.of() : List.of(this);
    }

    /** A mapping whose keys the user chooses, in the file's order; nothing if this is absent or something else. */
    Optional<Map<String, YamlValue>> entries() {
        if (!(node instanceof MappingNode mapping)) {
            if (isBlank()) {
                return Optional.of(Map.of());
            }
            return node == null ? Optional.empty() : reject(Message.of("yaml.not_mapping", name));
        }
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String key = entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
            YamlValue value = child(key, entry.getValueNode(), entry.getKeyNode());
            YamlValue first = entries.putIfAbsent(key, value);
            if (first != null) {
                value.fault(Message.of("yaml.duplicate_key", masked(key), first.line));
            }
        }
        return Optional.of(entries);
    }

    /** A mapping that may have these keys and no others. A string may hold several, with spaces between. */
    Mapping mapping(String... keys) {
        return new Mapping(this, List.of(String.join(" ", keys).split(" ", -1)));
    }

    private boolean isBlank() {
        return node instanceof ScalarNode && node.getTag().equals(Tag.NULL);
    }

    private YamlValue child(String key, Node value, Node place) {
        return new YamlValue(document, key, value, place.getStartMark().getLine() + 1L);
    }
}
