package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import kenshin.core.Yen;
import kenshin.ledger.OpenItems;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A debit date that is not yet settled.
 *
 * @param file the name of its bank file; null until that is written
 * @param count records of the file, or until it is written the items that are due, before any credit is set off
 */
@API(status = INTERNAL)
public record ComingDebit(
        String retailer,
        LocalDate cutOff,
        LocalDate date,
        @Nullable String file,
        long count,
        Yen total) {

    /** Earliest first. */
    public static List<ComingDebit> all(Requests requests, OpenItems openItems, PriceBook book) {
        List<DebitFile> unanswered = requests.unanswered();
        List<ComingDebit> debits = new ArrayList<>();
        for (Retailer retailer : book.tariffs().retailers()) {
            Function<LocalDate, LocalDate> cutOff = date -> retailer.payment().cutOff(date, book.calendar());
            String name = retailer.issuer().name();
            for (DebitFile file : unanswered) {
                LocalDate date = file.day().date();
                if (file.day().retailerId().equals(retailer.id())) {
                    debits.add(
                            new ComingDebit(name, cutOff.apply(date), date, file.name(), file.records(), file.total()));
                }
            }
            for (DebitDay day : requests.waiting(retailer.id())) {
                OpenItems.Sum due = openItems.sumDebitedOn(retailer.id(), day.date());
                debits.add(new ComingDebit(name, cutOff.apply(day.date()), day.date(), null, due.items(), due.total()));
            }
        }
        debits.sort(Comparator.comparing(ComingDebit::date));
        return debits;
    }
}
