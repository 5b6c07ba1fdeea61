package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a contract row says for the few plans that ask (契約の付帯情報).
 *
 * @param options in the order written
 * @param powerFactor 力率, in percent
 * @param readingDistrict 基準検針日; empty if it is not given
 */
@API(status = INTERNAL)
public record Particulars(List<Option> options, @Nullable Integer powerFactor, String readingDistrict) {
    public static final Particulars NONE = new Particulars(List.of(), null, "");

    /** Below any real power factor, and above the 1 that stands for 100%. */
    public static final int LOWEST_POWER_FACTOR = 10;

    private static final Pattern OPTION = Pattern.compile("([a-z0-9][a-z0-9_-]{0,63})(?::([1-9][0-9]{0,2}))?");

    public Particulars {
        options = List.copyOf(options);
    }

    /** One of the tariff's options, taken that many times. */
    public record Option(String id, int count) {}

    /** Reads {@code paper heater:4}. Gives nothing if a word is malformed or an id is there twice. */
    public static Optional<List<Option>> parseOptions(String text) {
        List<Option> options = new ArrayList<>();
        for (String word :
                text.isBlank() ? List.<String>of() : List.of(text.strip().split("\\s+", -1))) {
            Matcher option = OPTION.matcher(word.toLowerCase(Locale.ROOT));
            if (!option.matches()
                    || options.stream().anyMatch(other -> other.id().equals(option.group(1)))) {
                return Optional.empty();
            }
            options.add(new Option(option.group(1), option.group(2) == null ? 1 : Integer.parseInt(option.group(2))));
        }
        return Optional.of(options);
    }

    /** As {@link #parseOptions} reads them. */
    public String optionsText() {
        return options.stream()
                .map(option -> option.count() == 1 ? option.id() : option.id() + ":" + option.count())
                .collect(Collectors.joining(" "));
    }
}
