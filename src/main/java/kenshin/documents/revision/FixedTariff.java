package kenshin.documents.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kenshin.rating.ContractTerm;
import kenshin.rating.Rater;
import kenshin.rating.Rating;
import kenshin.rating.RatingInput;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelScheme;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.Rates;
import kenshin.tariff.Retailer;

/** A tariff held at the versions of one month, so that it can price the usage of another. */
final class FixedTariff {
    private static final YearMonth ALWAYS = YearMonth.of(1900, 1);

    private final Retailer retailer;
    private final Rater rater;

    /** The rates are the stored ones. A published fuel unit counts only while the formula that it came from does. */
    FixedTariff(Retailer tariff, YearMonth versionsOf, PriceBook stored, YearMonth usageOf) {
        this(tariff, versionsOf, plan -> plan.versionFor(versionsOf), stored, usageOf);
    }

    /** For plans whose versions a month does not tell apart. */
    FixedTariff(
            Retailer tariff,
            YearMonth versionsOf,
            Function<Plan, Optional<PlanVersion>> versionOf,
            PriceBook stored,
            YearMonth usageOf) {
        List<FuelScheme> schemes = new ArrayList<>();
        Set<String> rewritten = new HashSet<>();
        for (FuelScheme scheme : tariff.fuelSchemes()) {
            List<FuelComponent> formula = formulaOf(scheme, versionsOf);
            schemes.add(new FuelScheme(scheme.id(), List.of(new FuelScheme.Version(ALWAYS, formula))));
            if (!stored.tariffs()
                    .fuelScheme(scheme.id())
                    .map(billed -> formulaOf(billed, usageOf))
                    .equals(Optional.of(formula))) {
                rewritten.add(scheme.id());
            }
        }
        List<Plan> plans = tariff.plans().stream()
                .flatMap(plan -> versionOf.apply(plan).map(version -> fixed(plan, version)).stream())
                .toList();
        retailer = new Retailer(
                tariff.id(),
                tariff.issuer(),
                tariff.collection(),
                tariff.payment(),
                tariff.limits(),
                tariff.totalRounding(),
                tariff.proration(),
                schemes,
                plans);
        Rates rates = stored.rates();
        List<PublishedFuelUnit> published = rates.fuelUnits().stream()
                .filter(unit -> !rewritten.contains(unit.schemeId()))
                .toList();
        rater = new Rater(new PriceBook(
                stored.tariffs().with(retailer),
                new Rates(
                        rates.fuelPrices(),
                        published,
                        rates.levy(),
                        rates.subsidy(),
                        rates.holidays(),
                        rates.spot(),
                        rates.further())));
    }

    /** Each of its plans and schemes has one version. */
    Retailer retailer() {
        return retailer;
    }

    boolean wantsHalfHours(List<ContractTerm> terms) {
        return rater.wantsHalfHours(terms);
    }

    boolean wantsPeaks(List<ContractTerm> terms) {
        return rater.wantsPeaks(terms);
    }

    Rating rate(RatingInput input) {
        return rater.rate(input);
    }

    private static List<FuelComponent> formulaOf(FuelScheme scheme, YearMonth month) {
        return scheme.versionFor(month).map(FuelScheme.Version::components).orElse(List.of());
    }

    private static Plan fixed(Plan plan, PlanVersion version) {
        return new Plan(plan.id(), plan.name(), plan.area(), plan.fuelSchemeId(), List.of(version.startingIn(ALWAYS)));
    }
}
