package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.scenario.Booking.Kind;

/** A clerk who does every act in a shuffled order, whatever is at the bank, and asks for each one twice. */
final class SimulatedDesk {
    private static final Pattern INSTALMENT = Pattern.compile("(?m)^(\\d{4}-\\d\\d-\\d\\d): ([\\d,]+) yen");

    private final ModelBooks books;
    private final SimulatedAccount account;
    private final Map<String, BooleanSupplier> acts = new TreeMap<>();
    private final List<String> pack = new ArrayList<>();

    /** Each act gives false if it found nothing to act on. */
    SimulatedDesk(ModelBooks books, SimulatedAccount account, List<Map<String, BooleanSupplier>> others) {
        this.books = books;
        this.account = account;
        others.forEach(acts::putAll);
        acts.put("write off", this::writeOff);
        acts.put("reverse a write-off", this::reverseWriteOff);
        acts.put("waive", () -> undo("waive", "CN-", each -> each.yen > 0 && !each.isMoney()));
        acts.put("reverse a payment", () -> undo("reverse", "REV-", each -> each.kind == Kind.PAYMENT));
        acts.put(
                "reverse a charge or refund",
                () -> undo("reverse", "REV-", each -> each.kind == Kind.CHARGE || each.kind == Kind.REFUND));
        acts.put("undo an undoing", this::restore);
        acts.put("move a payment", this::movePayment);
        acts.put("defer", this::defer);
        acts.put("instalments", this::instalments);
        acts.put("refund", this::refund);
        acts.put("refund too much", this::refundTooMuch);
        acts.put("waive interest", books.interest::waive);
    }

    Set<String> acts() {
        return acts.keySet();
    }

    /** Does the first act in the pack that can be done. Those that cannot stay in it, for a later day. */
    void work() {
        for (int round = 0; round < 2; round++) {
            for (String act : List.copyOf(pack)) {
                if (acts.get(act).getAsBoolean()) {
                    pack.remove(act);
                    books.events.add(act);
                    books.compare();
                    return;
                }
            }
            List<String> more = new ArrayList<>(acts.keySet());
            more.removeAll(pack);
            Collections.shuffle(more, books.random);
            pack.addAll(more);
        }
    }

    private boolean undo(String command, String prefix, Predicate<Booking> fits) {
        return books.withAny(books.bookings.stream().filter(each -> each.stands).filter(fits), booking -> {
            books.askTwice(command + " " + booking.name);
            booking.turn(prefix, books.today);
        });
    }

    private boolean restore() {
        return books.withAny(
                books.bookings.stream()
                        .filter(each -> !each.stands
                                && each.kind != Kind.FROM_A_FILE
                                && !(each.kind == Kind.DEBIT && account.hasRemitted(each.dated))),
                booking -> {
                    books.askTwice("reverse " + booking.lastId);
                    booking.turn("REV-", books.today);
                });
    }

    private boolean movePayment() {
        MemberModel payer = books.anyMember();
        return books.withAny(
                books.bookings.stream().filter(each -> each.kind == Kind.PAYMENT && !each.member.equals(payer)),
                payment -> {
                    books.askTwice("reverse " + payment.name + " --to " + payer.id());
                    payment.moveTo(payer);
                });
    }

    private boolean writeOff() {
        return withDebtor(0, member -> {
            long before = member.balance();
            books.askTwice("write-off " + member.id());
            member.writtenOff = true;
            member.plain = false;
            books.compare();
            assertThat(member.balance())
                    .as("what %s owes of %d", member.id(), before)
                    .isBetween(0L, member.atBank);
        });
    }

    private boolean reverseWriteOff() {
        Set<String> ids = books.journal.stream().map(row -> row.get("entry_id")).collect(Collectors.toSet());
        return books.withAny(
                books.journal.stream()
                        .filter(row -> row.get("kind").equals("write_off")
                                && row.get("account").equals("bad_debt")
                                && !ids.contains("REV-" + row.get("entry_id"))),
                row -> {
                    books.askTwice("reverse " + row.get("entry_id"));
                    MemberModel member = books.member(row);
                    member.owesAgain(ModelBooks.yen(row.get("debit")));
                    member.mayPayByTransfer = true;
                });
    }

    private boolean defer() {
        LocalDate to = books.today.plusDays(20 + books.random.nextInt(70));
        return books.withAny(
                books.members.values().stream().filter(member -> member.number % 3 == 0 && member.balance() > 0),
                member -> {
                    books.askTwice("defer --to " + to + " " + member.id());
                    member.promised(Map.of(to, member.billed), 0);
                });
    }

    private boolean instalments() {
        int count = 1 + books.random.nextInt(3);
        return withDebtor(count, member -> {
            String said = books.askTwice("instalments " + member.id() + " --count " + count);
            Map<LocalDate, Long> parts = INSTALMENT
                    .matcher(said)
                    .results()
                    .collect(Collectors.toMap(
                            part -> LocalDate.parse(part.group(1)), part -> ModelBooks.yen(part.group(2))));
            if (!said.contains("done already")) {
                LongSummaryStatistics yen =
                        parts.values().stream().mapToLong(Long::longValue).summaryStatistics();
                assertThat(parts).hasSize(count);
                assertThat(yen.getMax() - yen.getMin()).isLessThan(count);
                assertThat(yen.getSum()).isGreaterThanOrEqualTo(member.balance() - member.atBank);
                member.promised(parts, member.atBank);
            }
        });
    }

    private boolean refund() {
        return books.withAny(books.members.values().stream().filter(member -> member.balance() < 0), member -> {
            long yen = 1 + books.random.nextLong(-member.balance());
            assertThat(yen)
                    .as("a refund to %s, against what was paid", member.id())
                    .isLessThanOrEqualTo(member.paid);
            books.book(Kind.REFUND, "PAY-" + offerRefund(member, yen, 0), member, books.today, yen);
        });
    }

    /** One yen more than the member has ever paid. */
    private boolean refundTooMuch() {
        MemberModel member = books.anyMember();
        offerRefund(member, Math.max(0, member.paid) + 1, 3);
        books.coop
                .export("holds", "id")
                .forEach(id ->
                        books.run("holds discard " + id + " --reason slip").expect(0));
        return true;
    }

    private String offerRefund(MemberModel member, long yen, int exitCode) {
        String reference = "R" + books.history.size();
        books.coop.table(
                "payments/" + reference,
                "reference,contract_id,date,amount,kind",
                "%s,%s,%s,%d,refund".formatted(reference, member.id(), books.today, yen));
        books.history.add("  a refund of %d to %s".formatted(yen, member.id()));
        books.run("import --input INPUT").expect(exitCode);
        return reference;
    }

    private boolean withDebtor(long above, Consumer<MemberModel> act) {
        return books.withAny(
                books.members.values().stream()
                        .filter(member -> member.number % 3 == 0 && member.balance() > member.atBank + above),
                act);
    }
}
