package kenshin.intake;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.intake.Precedence.Clash;

/**
 * Names what new tariffs or rates files of one kind disagree on. They count whole or not at all, so where the winner is
 * in doubt both are refused. Each import tries them again together, until one is corrected or taken away.
 */
final class PriceContest {
    private static final String TARIFFS_DISAGREE = "rivals.tariffs_disagree";

    private final Precedence precedence;
    private final Map<String, List<InputRow<Object>>> byKey = new TreeMap<>();

    PriceContest(List<Arrival> files) {
        this.precedence = new Precedence(files);
        for (Arrival file : files) {
            try {
                PriceFacts.of(file)
                        .forEach((key, fact) -> byKey.computeIfAbsent(key, absent -> new ArrayList<>())
                                .add(new InputRow<>(file.firstRowId(), fact.line(), fact.value())));
            } catch (BadFileException | UncheckedIOException e) {
                // Its admission meets the same fault, and records it.
            }
        }
    }

    /** The retailer whose tariff was refused with this message, if it was for disagreeing with another. */
    static Optional<String> retailerIn(Message refusal) {
        return refusal.key().equals(TARIFFS_DISAGREE)
                ? Optional.of(refusal.arguments().get(0))
                : Optional.empty();
    }

    /** Gives the faults of each file that is to be refused, by id. Two rows are named once, at their first month or day. */
    Map<Integer, List<Fault>> run() {
        Map<Integer, List<Fault>> refusals = new TreeMap<>();
        Set<List<String>> named = new HashSet<>();
        byKey.forEach((key, rows) -> {
            for (Clash<Object> clash :
                    precedence.clashes(rows, (one, other) -> !one.value().equals(other.value()))) {
                if (!named.add(List.of(precedence.placeOf(clash.loser()), precedence.placeOf(clash.winner())))) {
                    continue;
                }
                if (precedence.holdsBack(clash)) {
                    refuse(refusals, key, clash.loser(), clash.winner(), clash);
                    refuse(refusals, key, clash.winner(), clash.loser(), clash);
                } else {
                    precedence.warnOf(clash, key);
                }
            }
        });
        return refusals;
    }

    private void refuse(
            Map<Integer, List<Fault>> refusals, String key, InputRow<?> row, InputRow<?> rival, Clash<?> clash) {
        Arrival file = precedence.fileOf(row);
        refusals.computeIfAbsent(file.fileId(), id -> new ArrayList<>())
                .add(Fault.at(
                        row.line(),
                        file.file().kind() == InputKind.TARIFF ? TARIFFS_DISAGREE : "rivals.rates_disagree",
                        key,
                        precedence.placeOf(rival),
                        precedence.nameOf(clash.loser()),
                        precedence.nameOf(clash.winner())));
    }
}
