package kenshin.tariff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kenshin.core.Message;

/** All the retailers, with their plans and fuel schemes found by id. Immutable. */
public final class Tariffs {
    private final Map<String, Retailer> retailers = new TreeMap<>();
    private final Map<String, Plan> plans = new HashMap<>();
    private final Map<String, Retailer> retailersByPlan = new HashMap<>();
    private final Map<String, FuelScheme> schemes = new TreeMap<>();

    private Tariffs() {}

    /**
     * Of two retailers with one id, the later counts.
     *
     * @throws IllegalArgumentException if two retailers share a plan or scheme id; ask {@link #conflictsWith} first
     */
    public static Tariffs of(List<Retailer> retailers) {
        Tariffs tariffs = new Tariffs();
        retailers.forEach(retailer -> tariffs.retailers.put(retailer.id(), retailer));
        tariffs.retailers.values().forEach(tariffs::index);
        return tariffs;
    }

    /** In order of id. */
    public List<Retailer> retailers() {
        return List.copyOf(retailers.values());
    }

    /** In order of id. */
    public List<Plan> plans() {
        return plans.values().stream().sorted(Comparator.comparing(Plan::id)).toList();
    }

    /** In order of id. */
    public List<FuelScheme> fuelSchemes() {
        return List.copyOf(schemes.values());
    }

    public Optional<Retailer> retailer(String id) {
        return Optional.ofNullable(retailers.get(id));
    }

    public Optional<Plan> plan(String id) {
        return Optional.ofNullable(plans.get(id));
    }

    public Optional<Retailer> retailerOfPlan(String planId) {
        return Optional.ofNullable(retailersByPlan.get(planId));
    }

    public Optional<FuelScheme> fuelScheme(String id) {
        return Optional.ofNullable(schemes.get(id));
    }

    /** What the candidate uses that another retailer already has. Its own earlier self is no conflict. */
    public List<Message> conflictsWith(Retailer candidate) {
        List<Message> conflicts = new ArrayList<>();
        for (Retailer other : retailers.values()) {
            if (other.id().equals(candidate.id())) {
                continue;
            }
            candidate.plans().stream()
                    .map(Plan::id)
                    .filter(id -> other.plans().stream().map(Plan::id).anyMatch(id::equals))
                    .forEach(id -> conflicts.add(Message.of("tariff.plan_taken", id, other.id())));
            candidate.fuelSchemes().stream()
                    .map(FuelScheme::id)
                    .filter(id ->
                            other.fuelSchemes().stream().map(FuelScheme::id).anyMatch(id::equals))
                    .forEach(id -> conflicts.add(Message.of("tariff.scheme_taken", id, other.id())));
            CollectionAccount collection = candidate.collection();
            if (collection.isSameConsignorAs(other.collection())) {
                String bank = collection.account().bankCode();
                conflicts.add(Message.of("tariff.consignor_taken", collection.consignorCode(), bank, other.id()));
            }
        }
        return conflicts;
    }

    /** Adds the retailer, or replaces the one with its id. */
    public Tariffs with(Retailer retailer) {
        List<Retailer> all = new ArrayList<>(retailers.values());
        all.add(retailer);
        return of(all);
    }

    private void index(Retailer retailer) {
        for (Plan plan : retailer.plans()) {
            if (plans.put(plan.id(), plan) != null) {
                throw new IllegalArgumentException("Two plans have the id " + plan.id());
            }
            retailersByPlan.put(plan.id(), retailer);
        }
        for (FuelScheme scheme : retailer.fuelSchemes()) {
            if (schemes.put(scheme.id(), scheme) != null) {
                throw new IllegalArgumentException("Two fuel schemes have the id " + scheme.id());
            }
        }
    }
}
