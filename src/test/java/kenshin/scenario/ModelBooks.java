package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.Result;

/** What the simulation's players share: the day, the dice and the model. It sets the model against the product's exports. */
final class ModelBooks {
    static final YearMonth FIRST_MONTH = YearMonth.of(2024, 5);
    static final int MONTHS = Integer.getInteger("simulation.months", 10);
    static final YearMonth LAST_MONTH = FIRST_MONTH.plusMonths(MONTHS - 1);

    final Coop coop;
    final Random random;
    final Map<Integer, MemberModel> members = new TreeMap<>();
    final Map<MemberModel, OrderlyPayer> orderly = new LinkedHashMap<>();
    final ModelInterest interest = new ModelInterest(this);
    final List<Booking> bookings = new ArrayList<>();
    final Set<String> events = new TreeSet<>();
    /** Each closed month's journal, from the first entry to the month's end. */
    final NavigableMap<YearMonth, List<Map<String, String>>> closed = new TreeMap<>();
    /** Every command so far, to be shown with a failure. */
    final List<String> history = new ArrayList<>();

    LocalDate today = FIRST_MONTH.atDay(1);
    List<Map<String, String>> journal = List.of();
    long inSuspense;

    /** By id, the fees that a payment or an act may have excused. Only for these does the model ask the journal. */
    private final Map<String, Supplier<Booking>> doubtfulFees = new TreeMap<>();

    ModelBooks(Coop coop, long seed) {
        this.coop = coop;
        this.random = new Random(seed);
    }

    boolean isLively() {
        return !YearMonth.from(today).isAfter(LAST_MONTH);
    }

    boolean happens(String event, int percent) {
        boolean happens = isTimeFor(event, percent);
        note(event, happens);
        return happens;
    }

    /** What has not happened by the autumn becomes likely, so that one year has everything. */
    boolean isTimeFor(String event, int percent) {
        boolean isOverdue = !events.contains(event)
                && today.isAfter(FIRST_MONTH.plusMonths(4).atEndOfMonth());
        return isLively() && random.nextInt(100) < (isOverdue ? 70 : percent);
    }

    void note(String event, boolean happened) {
        if (happened) {
            events.add(event);
        }
    }

    boolean isOrderly(MemberModel member) {
        return orderly.containsKey(member);
    }

    MemberModel member(int number) {
        return Objects.requireNonNull(members.get(number));
    }

    MemberModel member(Map<String, String> row) {
        return member(Integer.parseInt(row.get("contract_id").substring(1)));
    }

    /** A third of the members get most of the attention, so that acts meet each other. */
    MemberModel anyMember() {
        MemberModel member =
                member(random.nextInt(4) == 0 ? 1 + random.nextInt(members.size()) : 3 * (1 + random.nextInt(6)));
        return isOrderly(member) ? anyMember() : member;
    }

    /** Acts on one of the last few candidates; false if there is none. */
    <T> boolean withAny(Stream<T> candidates, Consumer<T> act) {
        List<T> all = candidates.toList();
        if (!all.isEmpty()) {
            act.accept(all.get(all.size() - 1 - random.nextInt(Math.min(all.size(), 8))));
        }
        return !all.isEmpty();
    }

    /** Gives what the first asking said. */
    String askTwice(String act) {
        String said = run(act + " --reason agreed").expect(0).text();
        assertThat(run(act + " --reason again").expect(0).text()).contains("done already");
        return said;
    }

    Result run(String words) {
        history.add(today + " " + words);
        return coop.kenshin().on(today.toString()).run(words);
    }

    Booking book(Booking.Kind kind, String id, MemberModel member, LocalDate dated, long yen) {
        Booking booking = new Booking(kind, id, member, dated, yen);
        history.add("  %s %s %s %d".formatted(id, member.id(), dated, yen));
        bookings.add(booking);
        return booking;
    }

    void failed(MemberModel member, LocalDate debitDate) {
        member.failed();
        String id = "FEE-" + cause(member, debitDate);
        Supplier<Booking> fee = () -> book(Booking.Kind.FEE, id, member, debitDate, MemberModel.LATE_FEE);
        if (member.isRetried()) {
            return;
        } else if (member.plain) {
            fee.get();
        } else {
            doubtfulFees.put(id, fee);
        }
    }

    static String cause(MemberModel member, LocalDate debitDate) {
        return debitDate.format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + member.retailer() + "-" + member.id();
    }

    void compare() {
        compare(() -> {});
    }

    /** Every member's debt and loss, the money at the bank and in suspense, and every closed month. */
    void compare(Runnable onceTheJournalIsRead) {
        journal = coop.kenshin().on(today.toString()).export("journal");
        onceTheJournalIsRead.run();
        learnOfFees();
        interest.learn();
        Map<String, Long> balances = sums("receivable", LocalDate.MAX);
        Map<String, Long> losses = sums("bad_debt", LocalDate.MAX);
        for (MemberModel member : members.values()) {
            member.loss = losses.getOrDefault(member.id(), 0L);
            assertThat(member.loss)
                    .as("the loss on %s", member.id())
                    .isBetween(0L, member.writtenOff ? member.billed : 0);
            assertThat(balances.getOrDefault(member.id(), 0L))
                    .as("the balance of %s", member.id())
                    .isEqualTo(member.balance());
            if (member.loss > 0) {
                assertThat(member.balance())
                        .as("no credit beside the loss on %s", member.id())
                        .isNotNegative();
            }
        }
        long received = bookings.stream()
                .filter(each -> each.stands && each.isMoney())
                .mapToLong(each -> -each.yen)
                .sum();
        assertThat(total("suspense")).as("the suspense").isEqualTo(-inSuspense);
        assertThat(total("bank")).as("the money at the bank").isEqualTo(received + inSuspense);
        closed.forEach((month, entries) ->
                assertThat(journalUpTo(month)).as("the closed %s", month).isEqualTo(entries));
    }

    List<Map<String, String>> journalUpTo(YearMonth month) {
        return journal.stream()
                .filter(row -> !LocalDate.parse(row.get("posted_on")).isAfter(month.atEndOfMonth()))
                .toList();
    }

    /** A past day's balances are the model's, and its arrears are within them. */
    void compareAsOf(LocalDate day) {
        Map<String, Long> losses = sums("bad_debt", day);
        Map<String, Long> expected = new TreeMap<>();
        members.values()
                .forEach(
                        member -> expected.put(member.id(), member.owedAt(day) - losses.getOrDefault(member.id(), 0L)));
        Map<String, Long> balances = export("balances --as-of " + day, "balance");
        // A missed night has not imported those who have just moved in.
        expected.keySet().forEach(id -> balances.putIfAbsent(id, 0L));
        assertThat(balances).as("the balances as of %s", day).isEqualTo(expected);
        export("overdue --as-of " + day, "overdue")
                .forEach((id, yen) -> assertThat(yen)
                        .as("the arrears of %s as of %s", id, day)
                        .isBetween(1L, expected.get(id)));
    }

    static long yen(String cell) {
        return cell.isEmpty() ? 0 : new BigDecimal(cell.replace(",", "")).longValueExact();
    }

    /** A debit is positive. */
    static long movement(Map<String, String> row) {
        return yen(row.get("debit")) - yen(row.get("credit"));
    }

    private long total(String account) {
        return sums(account, LocalDate.MAX).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    private Map<String, Long> export(String what, String column) {
        return run("export " + what).expect(0).rows().stream()
                .collect(Collectors.toMap(row -> row.get("contract_id"), row -> yen(row.get(column))));
    }

    /** A late payment or a replaced result can also have a fee taken back, or restored. */
    private void learnOfFees() {
        Map<String, LocalDate> dates = journal.stream()
                .collect(Collectors.toMap(
                        row -> row.get("entry_id"), row -> LocalDate.parse(row.get("date")), (one, other) -> one));
        for (String id : List.copyOf(doubtfulFees.keySet())) {
            if (dates.containsKey(id) && bookings.stream().noneMatch(booking -> booking.name.equals(id))) {
                doubtfulFees.get(id).get();
            }
        }
        for (Booking fee : bookings) {
            for (String prefix : fee.kind == Booking.Kind.FEE && !fee.member.plain
                    ? List.of("CN-", "REV-", "CN-")
                    : List.<String>of()) {
                if (dates.containsKey(prefix + fee.lastId)) {
                    fee.turn(prefix, dates.get(prefix + fee.lastId));
                }
            }
        }
    }

    private Map<String, Long> sums(String account, LocalDate upTo) {
        return journal.stream()
                .filter(row -> row.get("account").equals(account)
                        && !LocalDate.parse(row.get("date")).isAfter(upTo))
                .collect(Collectors.groupingBy(
                        row -> row.get("contract_id"), Collectors.summingLong(ModelBooks::movement)));
    }
}
