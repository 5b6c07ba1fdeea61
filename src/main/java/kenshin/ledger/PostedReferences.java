package kenshin.ledger;

import java.util.ArrayList;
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
    private final Map<List<Object>, List<Entry>> byValues = new HashMap<>();

    /** How a row stands to an entry that is posted. */
    enum Likeness {
        REPEAT,
        REPEAT_BUT_FOR_ZEROS,
        OTHER_VALUES,
        PERHAPS_A_REPEAT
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
                    byValues.computeIfAbsent(valuesOf(posted), values -> new ArrayList<>())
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
        List<Entry> padded = byNumber.getOrDefault(numberOf(entry), List.of());
        return padded.stream()
                .filter(posted -> valuesOf(posted).equals(valuesOf(entry)))
                .findFirst()
                .map(posted -> match(Likeness.REPEAT_BUT_FOR_ZEROS, posted))
                .or(() -> padded.stream()
                        .filter(posted -> areRelated(posted, entry))
                        .findFirst()
                        .map(posted -> match(Likeness.OTHER_VALUES, posted)))
                .or(() -> byValues.getOrDefault(valuesOf(entry), List.of()).stream()
                        .filter(posted -> ExcelDamage.mayBeOneId(referenceOf(posted), referenceOf(entry)))
                        .findFirst()
                        .map(posted -> match(Likeness.PERHAPS_A_REPEAT, posted)));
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
