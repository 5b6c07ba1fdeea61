package kenshin.console;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import kenshin.collection.DebitDay;
import kenshin.collection.DebitFile;
import kenshin.collection.Requests;
import kenshin.core.Yen;
import kenshin.nightly.Workspace;
import kenshin.store.Database;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.jspecify.annotations.Nullable;

/**
 * A debit date that is not yet settled.
 *
 * @param file the name of its bank file; null until that is written
 * @param count records of the file, or until it is written the items that are due, before any credit is set off
 */
record ComingDebit(
        String retailer,
        LocalDate cutOff,
        LocalDate date,
        @Nullable String file,
        long count,
        Yen total) {

    /** Earliest first. */
    static List<ComingDebit> all(Workspace workspace, PriceBook book) {
        Requests requests = workspace.get(Requests.class);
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
                debits.addAll(workspace
                        .get(Database.class)
                        .list(
                                "select count(*) as n, sum(amount_sen) as sen from open_item where retailer = ? and debit_date = ?",
                                row -> new ComingDebit(
                                        name,
                                        cutOff.apply(day.date()),
                                        day.date(),
                                        null,
                                        row.number("n"),
                                        row.yen("sen")),
                                retailer.id(),
                                day.date()));
            }
        }
        debits.sort(Comparator.comparing(ComingDebit::date));
        return debits;
    }
}
