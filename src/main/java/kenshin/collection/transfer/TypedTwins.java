package kenshin.collection.transfer;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.collection.transfer.LinePostings.Move;
import kenshin.core.Yen;
import kenshin.ledger.CreditListener;
import kenshin.ledger.Entry;
import kenshin.ledger.Party;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.ledger.TypedPayments;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Keeps a transfer that is both in payments/ and in the bank's file from counting twice. Whichever comes first, the typed
 * payment stands and the line gives way. It goes before other listeners, so that none sees the money twice.
 */
@API(status = API.Status.INTERNAL)
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public record TypedTwins(BankLines lines, TypedPayments typed, Subledgers subledgers, LinePostings postings)
        implements CreditListener {
    /** The typed payments that have one of these lines' amounts or are of their possible payers, and are not known to be another line. */
    List<Entry> unclaimedNear(List<BankLine> page, Stream<Debtor> payers) {
        if (page.isEmpty()) {
            return List.of();
        }
        List<LocalDate> days = page.stream().map(BankLine::paidOn).toList();
        List<Entry> alike = typed.near(
                Collections.min(days),
                Collections.max(days),
                page.stream().map(BankLine::amount).collect(Collectors.toSet()));
        return unclaimed(Stream.concat(alike.stream(), payers.flatMap(payer -> payer.typedPayments().stream()))
                .distinct()
                .toList());
    }

    /** Those of these typed payments that no line is known to be. */
    public List<Entry> unclaimed(List<Entry> payments) {
        Set<String> claimed = lines
                .typedAs(payments.stream().map(TypedPayments::firstIdOf).toList())
                .stream()
                .map(line -> line.fate().partner())
                .collect(Collectors.toSet());
        return payments.stream()
                .filter(payment -> !claimed.contains(TypedPayments.firstIdOf(payment)))
                .toList();
    }

    /** Whether it has the line's very day and amount. */
    static boolean isPlainly(Entry payment, BankLine line) {
        return payment.owed().negate().equals(line.amount())
                && (payment.dated().equals(line.paidOn())
                        || payment.dated().equals(line.movement().bookedOn()));
    }

    @Override
    public void credited(Run run, List<Entry> credits) {
        List<Entry> payments = credits.stream().filter(TypedPayments::isOne).toList();
        if (payments.isEmpty() || lines.isEmpty()) {
            return;
        }
        Map<Party, List<Entry>> paid =
                subledgers
                        .of(payments.stream()
                                .map(payment -> payment.party().contractId())
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Subledger::party, TypedPayments::receivedIn));
        Map<String, Entry> free =
                unclaimed(paid.values().stream()
                                .flatMap(List::stream)
                                .filter(TypedPayments::isOne)
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Entry::id, payment -> payment));
        Set<Yen> amounts =
                payments.stream().map(payment -> payment.owed().negate()).collect(Collectors.toSet());
        List<BankLine> suspense =
                lines.waitingWith(line -> line.standing() == Standing.SUSPENSE && amounts.contains(line.amount()));
        Map<String, Move> moves = new TreeMap<>();
        for (Entry payment : payments.stream()
                .flatMap(each -> Stream.ofNullable(free.get(each.id())))
                .toList()) {
            Stream.concat(
                            matchedTwinsOf(payment, paid.getOrDefault(payment.party(), List.of()), free.keySet()),
                            suspense.stream()
                                    .filter(line -> TypedPayments.resembles(payment, line.amount(), line.paidOn())))
                    .filter(line -> !moves.containsKey(line.id()))
                    .findFirst()
                    .ifPresent(line -> moves.put(line.id(), givingWay(run, line, payment)));
        }
        postings.move(run, List.copyOf(moves.values()), run.language().text("transfer.memo.typed"));
    }

    /** The lines that are credited to its member and may be the same money, the likeliest first. */
    private Stream<BankLine> matchedTwinsOf(Entry payment, List<Entry> paid, Set<String> free) {
        List<Entry> rows =
                paid.stream().filter(each -> free.contains(each.id())).toList();
        return paid.stream()
                .filter(share -> TypedPayments.isNear(share, payment.dated()))
                .flatMap(share -> BankLine.idBehind(share.id())
                        .flatMap(lines::find)
                        .filter(line -> TypedPayments.twinsAmong(
                                        rows,
                                        line.paidOn(),
                                        line.amount(),
                                        share.owed().negate())
                                .contains(payment))
                        .stream())
                .sorted(Comparator.comparing((BankLine line) -> !isPlainly(payment, line))
                        .thenComparing(
                                line -> !line.amount().equals(payment.owed().negate())));
    }

    private Move givingWay(Run run, BankLine line, Entry payment) {
        boolean plainly = isPlainly(payment, line) && postings.sharesOf(line).size() == 1;
        String id = TypedPayments.firstIdOf(payment);
        run.warn(plainly ? "transfer.typed_before" : "transfer.typed_after", line.id(), id, line.amount());
        return new Move(line, plainly ? Ground.TYPED : Ground.PERHAPS_TYPED, id, Map.of(), "");
    }
}
