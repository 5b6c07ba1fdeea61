package kenshin.formats.yaml;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import kenshin.core.Message;
import kenshin.tariff.Clause;

/** The {@code from} of one plan's or scheme's versions, of which no two may start on the same day. */
final class VersionMonths {
    private static final YearMonth STAND_IN = YearMonth.of(2000, 1);
    private static final Pattern DATE = Pattern.compile("20[0-9]{2}-[0-9]{2}-[0-9]+");

    private static final Pattern DAY_SPELT_OTHERWISE = Pattern.compile("\\D*(\\d+\\D+){2}\\d+\\D*|\\d{8}");

    private final Set<LocalDate> seen = new HashSet<>();

    YearMonth next(Mapping version) {
        YamlValue from = version.required("from");
        Optional<YearMonth> month = from.month();
        if (month.isPresent() && !seen.add(month.get().atDay(1))) {
            from.fault(Message.of("yaml.versions_overlap", month.get()));
        }
        return month.orElse(STAND_IN);
    }

    /** For a plan, whose version may start on a date. That becomes one of its clauses. */
    YearMonth next(Mapping version, List<Clause> clauses) {
        YamlValue from = version.required("from");
        YamlValue applies = version.optional("applies");
        String text = from.ascii().orElse("");
        if (DAY_SPELT_OTHERWISE.matcher(text).matches() && !DATE.matcher(text).matches()) {
            // To ask for a month here would lead to other bills than were meant.
            from.fault(Message.of("yaml.not_date", from.name(), text));
            return STAND_IN;
        }
        if (!DATE.matcher(text).matches()) {
            if (applies.isPresent()) {
                applies.fault(Message.of("yaml.applies_needs_date"));
            }
            return next(version);
        }
        try {
            LocalDate day = LocalDate.parse(text);
            if (!seen.add(day)) {
                from.fault(Message.of("yaml.versions_overlap", day));
            }
            clauses.add(new Clause.DatedStart(
                    day,
                    applies.oneOf(Map.of("that_day", false, "next_period", true))
                            .orElse(false)));
            return YearMonth.from(day);
        } catch (DateTimeException e) {
            from.fault(Message.of("yaml.not_date", from.name(), text));
            return STAND_IN;
        }
    }
}
