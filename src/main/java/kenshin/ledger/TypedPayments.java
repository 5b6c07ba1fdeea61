package kenshin.ledger;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

    public static boolean isOne(Entry entry) {
        return entry.kind() == EntryKind.TRANSFER_RECEIVED
                && ID.matcher(entry.id()).matches();
    }

    /** The id that it had before it was moved to another member. */
    public static String firstIdOf(Entry entry) {
        return ID.matcher(entry.id()).replaceFirst("$1");
    }

    public static boolean resembles(Entry payment, Yen amount, LocalDate day) {
        return payment.owed().negate().equals(amount)
                && Math.abs(ChronoUnit.DAYS.between(payment.dated(), day)) <= DAYS_APART;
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
        return book.entries().stream()
                .filter(entry -> isOne(entry) && book.standing(entry).isPresent());
    }
}
