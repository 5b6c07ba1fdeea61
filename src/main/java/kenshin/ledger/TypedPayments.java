package kenshin.ledger;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The payments that came from payments/, and so may be in a bank's file too. */
@API(status = API.Status.INTERNAL)
@Component
public record TypedPayments(Database database, Subledgers subledgers) {
    /** A payment at a convenience store has the same prefix. */
    private static final Pattern ID = Pattern.compile("(?:MOV-)*(PAY-(?!CVS-[0-9]{8}-[0-9A-F]{16}$).*)");

    /** A clerk may have typed the day on which the payment was noticed. This is our choice. */
    public static final int DAYS_APART = 7;

    /** The dearest transfer at a bank's counter, as we recall it. */
    private static final Yen LARGEST_FEE = Yen.of(990);

    public static boolean isOne(Entry entry) {
        return entry.kind() == EntryKind.TRANSFER_RECEIVED
                && ID.matcher(entry.id()).matches();
    }

    /** The id that it had before it was moved to another member. */
    public static String firstIdOf(Entry entry) {
        return ID.matcher(entry.id()).replaceFirst("$1");
    }

    /** Whether it may be a line that names nobody. */
    public static boolean resembles(Entry payment, Yen amount, LocalDate day) {
        return payment.owed().negate().equals(amount) && isNear(payment, day);
    }

    public static boolean isNear(Entry payment, LocalDate day) {
        return Math.abs(ChronoUnit.DAYS.between(payment.dated(), day)) <= DAYS_APART;
    }

    /**
     * Those of a member's typed payments that may be money which a file reports of that member, the likeliest first. A clerk
     * may have typed the bill's amount where the payer took a fee off, or a row for each bill that one transfer pays.
     */
    public static List<Entry> twinsAmong(List<Entry> payments, LocalDate day, Yen... amounts) {
        List<Entry> near =
                payments.stream().filter(payment -> isNear(payment, day)).toList();
        Predicate<Yen> fits = typed -> Stream.of(amounts).anyMatch(amount -> differByAFee(typed, amount));
        boolean together = fits.test(Yen.sum(near, Entry::owed).negate());
        return near.stream()
                .filter(payment -> together
                        || payment.dated().equals(day)
                        || fits.test(payment.owed().negate()))
                .sorted(Comparator.comparing(
                        payment -> !List.of(amounts).contains(payment.owed().negate())))
                .toList();
    }

    public static boolean differByAFee(Yen one, Yen other) {
        return one.minus(other).compareTo(LARGEST_FEE) <= 0 && other.minus(one).compareTo(LARGEST_FEE) <= 0;
    }

    /** Those that stand, have one of the amounts, and are dated near those days; in order of id. */
    public List<Entry> near(LocalDate first, LocalDate last, Set<Yen> amounts) {
        Set<String> contractIds = new HashSet<>();
        for (String prefix : List.of("PAY", "MOV")) {
            database.forEach(
                    "select contract_id, bank_sen from ledger_entry where entry_id between ? and ? and dated between ? and ?",
                    row -> {
                        if (amounts.contains(row.yen("bank_sen"))) {
                            contractIds.add(row.text("contract_id"));
                        }
                    },
                    prefix + "-",
                    prefix + ".",
                    first.minusDays(DAYS_APART),
                    last.plusDays(DAYS_APART));
        }
        return subledgers.of(contractIds).stream()
                .flatMap(TypedPayments::standingIn)
                .filter(entry -> amounts.contains(entry.owed().negate()))
                .sorted(Comparator.comparing(Entry::id))
                .toList();
    }

    public static Stream<Entry> standingIn(Subledger book) {
        return receivedIn(book).stream().filter(TypedPayments::isOne);
    }

    /** The typed payments that stand, and the transfers and payments at stores that they could repeat. */
    public static List<Entry> receivedIn(Subledger book) {
        return book.entries().stream()
                .filter(entry -> entry.kind() == EntryKind.TRANSFER_RECEIVED
                        && book.standing(entry).isPresent())
                .toList();
    }
}
