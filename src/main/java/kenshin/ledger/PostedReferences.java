package kenshin.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.ExcelDamage;
import kenshin.store.Database;

/** What the ledger has under the references of a page of rows, also as a spreadsheet may have altered them. */
final class PostedReferences {
    /** Wider than any slip number that is padded with zeros. */
    private static final int WIDEST_PADDING = 20;

    private final String prefix;
    private final Map<String, Entry> exact;
    private final Map<String, List<Entry>> byNumber = new HashMap<>();
    private final Map<Party, List<Entry>> byParty = new HashMap<>();

    /** How a row stands to an entry that is posted. Of several, the first here counts. */
    enum Likeness {
        REPEAT,
        REPEAT_BUT_FOR_FORMAT,
        OTHER_VALUES,
        PERHAPS_A_REPEAT,
        PERHAPS_CORRECTED
    }

    record Match(Likeness likeness, String reference, Entry posted) {}

    /** Takes at least one entry, all with one prefix to their ids, and makes at most three queries. */
    PostedReferences(Database database, Ledger ledger, List<Entry> page) {
        prefix = page.get(0).kind().idFor("");
        exact = ledger.entries(page.stream().map(Entry::id).toList());
        List<Entry> unknown =
                page.stream().filter(entry -> !exact.containsKey(entry.id())).toList();
        if (unknown.isEmpty()) {
            return;
        }
        ledger.entries(unknown.stream().flatMap(this::paddedIds).toList())
                .values()
                .forEach(this::add);
        database.list(
                        "select e.* from " + Database.WANTED + " left join ledger_entry e on e.contract_id = wanted.id"
                                + " where left(e.entry_id, %d) = ?".formatted(prefix.length()),
                        Entry::of,
                        unknown.stream()
                                .map(entry -> entry.party().contractId())
                                .distinct()
                                .toList(),
                        prefix)
                .forEach(posted -> {
                    add(posted);
                    byParty.computeIfAbsent(posted.party(), party -> new ArrayList<>())
                            .add(posted);
                });
    }

    /** Empty if the entry is new. */
    Optional<Match> matchOf(Entry entry) {
        Entry same = exact.get(entry.id());
        if (same != null) {
            return Optional.of(
                    match(valuesOf(same).equals(valuesOf(entry)) ? Likeness.REPEAT : Likeness.OTHER_VALUES, same));
        }
        return Stream.concat(
                        byNumber.getOrDefault(numberOf(entry), List.of()).stream()
                                .flatMap(posted -> butForZeros(posted, entry).stream()),
                        byParty.getOrDefault(entry.party(), List.of()).stream()
                                .flatMap(posted -> butForMore(posted, entry).stream()))
                .min(Comparator.comparing(Match::likeness));
    }

    private Optional<Match> butForZeros(Entry posted, Entry entry) {
        if (valuesOf(posted).equals(valuesOf(entry))) {
            return Optional.of(match(Likeness.REPEAT_BUT_FOR_FORMAT, posted));
        }
        return areRelated(posted, entry) ? Optional.of(match(Likeness.OTHER_VALUES, posted)) : Optional.empty();
    }

    /** Of two entries of one contract. Their references are less alike, so more of their values must be. */
    private Optional<Match> butForMore(Entry posted, Entry entry) {
        boolean sameDate = posted.dated().equals(entry.dated());
        boolean sameAmount = posted.owed().equals(entry.owed());
        if ((sameDate || sameAmount) && ExcelDamage.differInFormatAtMost(referenceOf(posted), referenceOf(entry))) {
            return Optional.of(match(
                    sameDate && sameAmount ? Likeness.REPEAT_BUT_FOR_FORMAT : Likeness.PERHAPS_CORRECTED, posted));
        }
        return sameDate && sameAmount && ExcelDamage.mayBeOneId(referenceOf(posted), referenceOf(entry))
                ? Optional.of(match(Likeness.PERHAPS_A_REPEAT, posted))
                : Optional.empty();
    }

    /** Takes note of an entry that is about to be posted, so that the rest of its page sees it. */
    void add(Entry entry) {
        byNumber.computeIfAbsent(numberOf(entry), number -> new ArrayList<>()).add(entry);
    }

    /** Whether one could be the other with a value corrected. If not, 0001 and 1 are of two series of numbers. */
    static boolean areRelated(Entry one, Entry other) {
        return one.party().contractId().equals(other.party().contractId())
                || (one.dated().equals(other.dated()) && one.owed().equals(other.owed()));
    }

    static List<Object> valuesOf(Entry entry) {
        return List.of(entry.party(), entry.dated(), entry.owed());
    }

    private Match match(Likeness likeness, Entry posted) {
        return new Match(likeness, referenceOf(posted), posted);
    }

    private Stream<String> paddedIds(Entry entry) {
        String number = numberOf(entry);
        return number.chars().allMatch(Character::isDigit)
                ? IntStream.rangeClosed(0, WIDEST_PADDING - number.length())
                        .mapToObj(zeros -> prefix + "0".repeat(zeros) + number)
                : Stream.empty();
    }

    private String numberOf(Entry entry) {
        return ExcelDamage.withoutZeros(referenceOf(entry));
    }

    private String referenceOf(Entry entry) {
        return entry.id().substring(prefix.length());
    }
}
