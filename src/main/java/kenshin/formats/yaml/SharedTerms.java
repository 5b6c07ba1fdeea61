package kenshin.formats.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Clause;
import kenshin.tariff.ContractOption;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.Proration;
import kenshin.tariff.ProrationTerms;
import kenshin.tariff.ProrationTerms.Divisor;
import kenshin.tariff.StandingCharge;
import org.jspecify.annotations.Nullable;

/**
 * What a tariff says once for many versions: {@code proration}, {@code options} and {@code adjustments}.
 *
 * @param proration null where {@link Retailer#proration} says all
 */
record SharedTerms(
        @Nullable ProrationTerms proration, List<ContractOption> options, Map<String, Adjustment> adjustments) {
    private static final int MAX_TOLERANCE_DAYS = 15;
    private static final Map<String, Divisor> DIVISORS = Map.of(
            "previous_month", Divisor.PREVIOUS_MONTH,
            "start_month", Divisor.START_MONTH,
            "30", Divisor.THIRTY,
            "reading_period", Divisor.READING_PERIOD);

    static SharedTerms read(Mapping file) {
        List<ContractOption> options = new ArrayList<>();
        file.optional("options")
                .entries()
                .orElse(Map.of())
                .forEach((id, value) -> options.add(ExtrasReader.option(id, value)));
        Map<String, Adjustment> adjustments = new LinkedHashMap<>();
        file.optional("adjustments")
                .entries()
                .orElse(Map.of())
                .forEach((id, value) -> adjustments.put(id, ExtrasReader.adjustment(id, value)));
        YamlValue proration = file.optional("proration");
        return new SharedTerms(proration.isMapping() ? proration(proration) : null, options, adjustments);
    }

    /** The word that names a divisor alone. */
    static Proration divisorWord(YamlValue value) {
        return value.oneOf(Proration.values()).orElse(Proration.CALENDAR);
    }

    /** A plan's own proration takes the place of the whole of its retailer's. */
    SharedTerms withProration(YamlValue value) {
        return value.isPresent() ? new SharedTerms(proration(value), options, adjustments) : this;
    }

    /** An adjustment is billed only by a version that lists it, which is easily forgotten. */
    void doubtUnlisted(Mapping file, List<Plan> plans) {
        file.optional("adjustments").entries().orElse(Map.of()).forEach((id, value) -> {
            if (plans.stream()
                    .noneMatch(
                            plan -> plan.anyVersion(version -> version.clauses().contains(adjustments.get(id))))) {
                value.doubt(Message.of("yaml.adjustment_unlisted", id));
            }
        });
    }

    List<Clause> ofEveryVersion() {
        return Stream.<Clause>concat(Stream.ofNullable(proration), options.stream())
                .toList();
    }

    List<Adjustment> adjustmentsIn(YamlValue ids, StandingCharge standing) {
        List<Adjustment> listed = new ArrayList<>();
        for (YamlValue item : ids.items()) {
            item.string().ifPresent(id -> {
                Adjustment adjustment = adjustments.get(id);
                if (adjustment == null) {
                    item.fault(Message.of("yaml.unknown_adjustment", id));
                } else if (listed.contains(adjustment)) {
                    item.fault(Message.of("yaml.listed_twice", id));
                } else if (adjustment.per() == Adjustment.Per.KW && standing instanceof MinimumCharge) {
                    item.fault(Message.of("yaml.adjustment_needs_size", id));
                } else {
                    listed.add(adjustment);
                }
            });
        }
        return listed;
    }

    private static ProrationTerms proration(YamlValue value) {
        if (!value.isMapping()) {
            return ProrationTerms.of(divisorWord(value));
        }
        Mapping terms = value.mapping("divide_by tolerance_days short_first_or_last");
        Divisor divisor = terms.optional("divide_by").oneOf(DIVISORS).orElse(Divisor.PREVIOUS_MONTH);
        YamlValue shortBill = terms.optional("short_first_or_last");
        boolean tolerated =
                shortBill.oneOf(Map.of("prorated", false, "tolerated", true)).orElse(false);
        if (tolerated && divisor == Divisor.READING_PERIOD) {
            shortBill.fault(
                    Message.of("yaml.not_together", "divide_by: reading_period", "short_first_or_last: tolerated"));
        }
        return new ProrationTerms(
                divisor,
                terms.optional("tolerance_days")
                        .whole(0, MAX_TOLERANCE_DAYS)
                        .orElse(ProrationTerms.USUAL_TOLERANCE_DAYS),
                tolerated);
    }
}
