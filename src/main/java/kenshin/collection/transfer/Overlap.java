package kenshin.collection.transfer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import kenshin.collection.transfer.BankLine.Sighting;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;

/**
 * Sets one day of a report against the lines that are known of that account and day. A known line answers for one line
 * of the report, so two equal transfers stay two.
 */
final class Overlap {
    private final Form form;
    private final List<Movement> shown;
    private final Map<Yen, List<BankLine>> free;
    private final Map<Integer, BankLine> twins = new HashMap<>();
    private final Map<Integer, BankLine> suspects = new HashMap<>();

    /** On its first day a report may start where the last download ended. It has each later day from its start. */
    Overlap(Form form, List<Movement> shown, List<BankLine> known, boolean firstDay) {
        this.form = form;
        this.shown = shown;
        this.free = known.stream()
                .sorted(Comparator.comparing(line -> line.ground().isRepeat()))
                .collect(Collectors.groupingBy(BankLine::amount, Collectors.toCollection(ArrayList::new)));
        pair(
                twins,
                (movement, line) ->
                        Sighting.of(movement).equals(line.sightings().get(form)));
        Map<Integer, BankLine> renumbered = new HashMap<>();
        pair(renumbered, this::hasTheSameTexts);
        // Some banks number each download anew, and others send only what is new. One lone line cannot tell which.
        boolean numberedAnew = !firstDay
                || renumbered.keySet().stream()
                                .map(shown::get)
                                .map(each -> List.of(each.amount(), each.payer()))
                                .distinct()
                                .count()
                        > 1;
        renumbered.forEach((index, line) ->
                (numberedAnew || isUnnumbered(shown.get(index), line) ? twins : suspects).put(index, line));
        pair(
                twins,
                (movement, line) -> isOfTheOtherForm(line)
                        && movement.payer().name().equals(line.payer().name())
                        && mayBeOne(movement, line));
        pair(twins, (movement, line) -> isOfTheOtherForm(line) && mayBeOne(movement, line));
        pair(suspects, (movement, line) -> isOfTheOtherForm(line));
    }

    /** The known line that the report's line with this index is. */
    Optional<BankLine> twinOf(int index) {
        return Optional.ofNullable(twins.get(index));
    }

    /** The known line that it may be, which only a clerk can tell. */
    Optional<BankLine> suspectFor(int index) {
        return Optional.ofNullable(suspects.get(index));
    }

    /** Whether the report shows a suspected repeat beside the line that it resembled, and so proves them to be two. */
    boolean clears(BankLine line) {
        return line.ground().isRepeat()
                && twins.values().stream()
                        .anyMatch(other -> other.id().equals(line.fate().partner()));
    }

    private void pair(Map<Integer, BankLine> pairs, BiPredicate<Movement, BankLine> fits) {
        for (int index = 0; index < shown.size(); index++) {
            Movement movement = shown.get(index);
            List<BankLine> candidates = twins.containsKey(index) || suspects.containsKey(index)
                    ? List.of()
                    : free.getOrDefault(movement.amount(), List.of());
            for (int place = 0; place < candidates.size(); place++) {
                if (fits.test(movement, candidates.get(place))) {
                    pairs.put(index, candidates.remove(place));
                    break;
                }
            }
        }
    }

    private boolean hasTheSameTexts(Movement movement, BankLine line) {
        Sighting sighting = line.sightings().get(form);
        return sighting != null && sighting.texts().equals(Sighting.of(movement).texts());
    }

    private boolean isUnnumbered(Movement movement, BankLine line) {
        return movement.number().isEmpty()
                || requireNonNull(line.sightings().get(form)).number().isEmpty();
    }

    private boolean isOfTheOtherForm(BankLine line) {
        return !line.sightings().containsKey(form);
    }

    /** A statement may cut a name short, or leave it and the code out. */
    private static boolean mayBeOne(Movement movement, BankLine line) {
        String one = PayerText.keyOf(movement.payer().name());
        String other = PayerText.keyOf(line.payer().name());
        String code = movement.payer().code();
        return (one.startsWith(other) || other.startsWith(one))
                && (code.isEmpty()
                        || line.payer().code().isEmpty()
                        || code.equals(line.payer().code()));
    }
}
