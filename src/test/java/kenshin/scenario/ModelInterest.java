package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The interest of all but the {@link OrderlyPayer}s. It depends on items, so it is taken from the journal, within bounds. */
final class ModelInterest {
    private static final Pattern ID = Pattern.compile("(CN-|REV-)*INT-(\\d{6}-C\\d+)-.*");

    private final ModelBooks books;
    private final Set<String> known = new HashSet<>();
    private final Set<String> waived = new HashSet<>();
    /** By billing month and member, as an invoice's number starts. */
    private final Map<String, Month> months = new TreeMap<>();

    private static final class Month {
        MemberModel member;
        LocalDate firstRead;
        long everBilled;
        long billed;
        long interest;
        String lastCharge;
    }

    ModelInterest(ModelBooks books) {
        this.books = books;
    }

    /** What a correction or a cancellation takes off is negative. */
    void billed(MemberModel member, String invoice, LocalDate readingDate, long yen) {
        Month month = months.computeIfAbsent(invoice.replaceFirst("-\\d+$", ""), key -> new Month());
        month.member = member;
        month.firstRead = month.firstRead == null ? readingDate : month.firstRead;
        month.billed += yen;
        month.everBilled += Math.max(0, yen);
    }

    void learn() {
        for (Map<String, String> row : books.journal) {
            Matcher id = ID.matcher(row.get("entry_id"));
            if (row.get("account").equals("receivable")
                    && id.matches()
                    && !books.isOrderly(books.member(row))
                    && known.add(row.get("entry_id"))) {
                Month month = months.get(id.group(2));
                long yen = ModelBooks.movement(row);
                books.history.add("  %s %d %s".formatted(row.get("entry_id"), yen, row.get("memo")));
                books.events.add(yen > 0 ? "interest" : "interest taken back");
                month.interest += yen;
                month.lastCharge = id.group(1) == null ? id.group() : month.lastCharge;
                month.member.owes(LocalDate.parse(row.get("date")), yen);
                month.member.mayPayByTransfer |= month.member.hasLeft;
            }
        }
        months.forEach((key, month) ->
                assertThat(month.interest).as("the interest on %s", key).isBetween(0L, most(key, month)));
    }

    boolean waive() {
        return books.withAny(months.entrySet().stream().filter(month -> month.getValue().interest > 0), month -> {
            books.askTwice("waive " + month.getValue().lastCharge);
            waived.add(month.getKey());
            month.getValue().member.plain = false;
        });
    }

    /** No bill is due within three weeks of its reading. */
    private long most(String key, Month month) {
        boolean bearsNone =
                !month.member.isRetried() || month.member.isNeverLate() || month.billed == 0 || waived.contains(key);
        long days = ChronoUnit.DAYS.between(month.firstRead, books.today) - 21;
        return bearsNone ? 0 : OrderlyPayer.interest(month.everBilled, Math.max(0, days));
    }
}
