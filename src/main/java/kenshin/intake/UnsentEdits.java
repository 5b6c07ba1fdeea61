package kenshin.intake;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.rating.ContractTerm;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The edits that the master, or a rates file, does not have yet. Accounts are masked. */
@API(status = INTERNAL)
@Component
public record UnsentEdits(MasterRows masters, EnteredRates rates, PriceStore prices) {
    /**
     * One field of a contract, or one rate.
     *
     * @param contractId empty for a rate, as is the name
     * @param filed what the files say
     */
    public record Line(
            String contractId,
            String name,
            String field,
            @Nullable LocalDate from,
            String filed,
            String entered) {}

    /** For the next edited contracts after an id, a list to each. */
    public List<List<Line>> ofContracts(String after, int limit, Language language) {
        SortedMap<String, List<ContractTerm>> edited = masters.after(after, limit);
        Map<String, List<ContractTerm>> stored = masters.contracts().of(edited.keySet());
        Tariffs tariffs = prices.tariffs();
        return edited.entrySet().stream()
                .map(master ->
                        linesOf(master.getValue(), requireNonNull(stored.get(master.getKey())), tariffs, language))
                .toList();
    }

    public List<Line> ofContract(String contractId, Language language) {
        List<ContractTerm> master = masters.of(List.of(contractId)).get(contractId);
        return master == null
                ? List.of()
                : linesOf(master, masters.contracts().of(contractId), prices.tariffs(), language);
    }

    public List<Line> ofRates(Language language) {
        Map<InputKind, Map<String, EnteredRates.Figure>> filed = new EnumMap<>(InputKind.class);
        return rates.all().stream()
                .map(figure -> new Line(
                        "",
                        "",
                        figure.label(language),
                        null,
                        Optional.ofNullable(filed.computeIfAbsent(figure.kind(), rates::filed)
                                        .get(figure.key()))
                                .map(EnteredRates.Figure::value)
                                .orElse(""),
                        figure.value()))
                .toList();
    }

    /** A member whom the master does not know has every field of the first row, and then the changes to that. */
    private static List<Line> linesOf(
            List<ContractTerm> master, List<ContractTerm> stored, Tariffs tariffs, Language language) {
        ContractTerm first = Contracts.inForce(stored, LocalDate.MIN);
        String name = Contracts.inForce(stored, LocalDate.MAX).member().name();
        Stream<Line> added = ContractField.statedIn(first).stream()
                .filter(field -> master.isEmpty())
                .map(field -> new Line(
                        first.contractId(),
                        name,
                        field.label(language),
                        null,
                        "",
                        field.shown(first, tariffs, language)));
        Stream<Line> changed = ContractChange.between(master.isEmpty() ? List.of(first) : master, stored).stream()
                .map(change -> new Line(
                        first.contractId(),
                        name,
                        change.field().label(language),
                        change.isDated() ? change.from() : null,
                        master.isEmpty() ? "" : change.field().shown(change.before(), tariffs, language),
                        change.field().shown(change.after(), tariffs, language)));
        return Stream.concat(added, changed).toList();
    }
}
