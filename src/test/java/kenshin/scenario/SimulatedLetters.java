package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The clerk's reminders and notices of termination, and the list of arrears that follows them. */
final class SimulatedLetters {
    private static final Pattern ASKED = Pattern.compile("(C\\d+): (?:asked to transfer|unless) ([\\d,]+) yen");

    private final ModelBooks books;
    private final Map<MemberModel, List<Notice>> notices = new HashMap<>();
    private final Set<OrderlyPayer.Bill> told = new HashSet<>();

    /** The bills are known only of an orderly payer. */
    private record Notice(LocalDate sentOn, LocalDate terminatesOn, List<OrderlyPayer.Bill> bills) {}

    SimulatedLetters(ModelBooks books) {
        this.books = books;
    }

    Map<String, BooleanSupplier> acts() {
        return Map.of("remind", this::remind, "give notice", this::giveNotice);
    }

    /** Today's arrears come out the same from the open items and from the history, and break no promise. */
    void compareArrears() {
        List<Map<String, String>> now = books.run("export overdue").expect(0).rows();
        assertThat(books.run("export overdue --as-of " + books.today).expect(0).rows())
                .isEqualTo(now);
        Map<MemberModel, Map<String, String>> rows = now.stream().collect(Collectors.toMap(books::member, row -> row));
        rows.forEach((member, row) -> {
            assertThat(ModelBooks.yen(row.get("overdue")))
                    .as("the arrears of %s", member.id())
                    .isLessThanOrEqualTo(member.mostDueBy(books.today.minusDays(1)));
            if (!row.get("earliest_termination").isEmpty()) {
                assertThat(notices.getOrDefault(member, List.of()))
                        .as("the notice behind %s", row)
                        .anyMatch(notice -> notice.sentOn().toString().equals(row.get("notice_sent_on"))
                                && !notice.terminatesOn().isAfter(LocalDate.parse(row.get("earliest_termination"))));
            }
        });
        books.orderly.forEach((member, payer) -> compare(payer, rows.getOrDefault(member, Map.of())));
    }

    private void compare(OrderlyPayer payer, Map<String, String> row) {
        assertThat(ModelBooks.yen(row.getOrDefault("overdue", "")))
                .as("the arrears of %s", payer.member.id())
                .isBetween(payer.overdue(), payer.overdue() + payer.unpaidInterest);
        Optional<Notice> standing = standingNotice(payer).filter(notice -> !payer.member.isAtAStore());
        if (standing.isPresent() && payer.unpaid.containsAll(standing.get().bills())) {
            assertThat(row)
                    .containsEntry(
                            "earliest_termination",
                            standing.get().terminatesOn().toString());
        } else if (standing.isEmpty() && payer.unpaidInterest == 0) {
            assertThat(row.getOrDefault("earliest_termination", ""))
                    .as("%s", row)
                    .isEmpty();
        }
    }

    private boolean remind() {
        List<OrderlyPayer> due = books.orderly.values().stream()
                .filter(payer -> !payer.member.isAtAStore() && !told.containsAll(overdueBills(payer)))
                .toList();
        if (!due.isEmpty()) {
            issue("letters remind --all", due);
        }
        return !due.isEmpty();
    }

    private boolean giveNotice() {
        List<OrderlyPayer> liable = books.orderly.values().stream()
                .filter(payer -> !payer.member.isAtAStore()
                        && !notices.containsKey(payer.member)
                        && payer.unpaid.stream()
                                .anyMatch(bill -> !bill.due.plusDays(30).isAfter(books.today)))
                .toList();
        if (liable.isEmpty()) {
            return false;
        }
        LocalDate end = books.today.plusDays(15 + books.random.nextInt(20));
        for (MemberModel member : issue("letters notice --all --terminate-on " + end, liable)) {
            List<OrderlyPayer.Bill> bills =
                    books.isOrderly(member) ? overdueBills(books.orderly.get(member)) : List.of();
            notices.computeIfAbsent(member, key -> new ArrayList<>()).add(new Notice(books.today, end, bills));
        }
        compareArrears();
        return true;
    }

    /** Gives those who were asked to transfer something. */
    private Set<MemberModel> issue(String command, List<OrderlyPayer> certain) {
        Map<MemberModel, Long> asked = ASKED.matcher(books.askTwice(command))
                .results()
                .collect(Collectors.toMap(
                        found -> books.member(Map.of("contract_id", found.group(1))),
                        found -> ModelBooks.yen(found.group(2))));
        asked.forEach((member, yen) -> {
            assertThat(member.isAtAStore())
                    .as("%s has paid at a store", member.id())
                    .isFalse();
            assertThat(yen).as("what %s is asked to transfer", member.id()).isBetween(1L, member.balance());
        });
        for (OrderlyPayer payer : certain) {
            assertThat(asked.get(payer.member))
                    .as("what %s is asked to transfer", payer.member.id())
                    .isBetween(payer.overdue(), payer.overdue() + payer.unpaidInterest);
        }
        books.orderly.values().stream()
                .filter(payer -> asked.containsKey(payer.member))
                .forEach(payer -> told.addAll(overdueBills(payer)));
        return asked.keySet();
    }

    private Optional<Notice> standingNotice(OrderlyPayer payer) {
        return notices.getOrDefault(payer.member, List.of()).stream()
                .filter(notice -> notice.bills().stream().anyMatch(payer.unpaid::contains))
                .reduce((earlier, later) -> later);
    }

    private List<OrderlyPayer.Bill> overdueBills(OrderlyPayer payer) {
        return payer.unpaid.stream()
                .filter(bill -> bill.due.isBefore(books.today))
                .toList();
    }
}
