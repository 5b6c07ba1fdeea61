package kenshin.ledger;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kenshin.core.BankCalendar;
import kenshin.store.Database;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;

/** Finds debit dates that are still open today: their cut-off has not passed, and their file is not written. */
public final class DueDates {
    private final BankCalendar calendar;
    private final LocalDate today;
    private final Set<Closed> closed;
    private final Map<List<Object>, LocalDate> byMonth = new ConcurrentHashMap<>();

    private record Closed(String retailerId, LocalDate date) {}

    public DueDates(Database database, BankCalendar calendar, LocalDate today) {
        this.calendar = calendar;
        this.today = today;
        this.closed = new HashSet<>(database.list(
                "select retailer, debit_date from debit_request where debit_date >= ?",
                row -> new Closed(row.text("retailer"), row.date("debit_date")),
                today));
    }

    /** The billing month's own date, or else the first later regular date that is open. */
    public LocalDate forMonth(Retailer retailer, YearMonth month) {
        return byMonth.computeIfAbsent(List.of(retailer.id(), month), key -> firstOpen(retailer, month, LocalDate.MIN));
    }

    public LocalDate regularAfter(Retailer retailer, LocalDate date) {
        return firstOpen(retailer, monthBefore(retailer, date), date);
    }

    /** That date if it is still open, or else the first later regular date that is. */
    @API(status = INTERNAL)
    public LocalDate firstOpenFrom(Retailer retailer, LocalDate date) {
        return isOpen(retailer, date) ? date : regularAfter(retailer, date);
    }

    /** Where an item goes that was not collected on its debit date through no fault of the member. */
    @API(status = INTERNAL)
    public LocalDate nextFor(Retailer retailer, OpenItem item) {
        return item.isDeferred()
                ? firstOpenFrom(retailer, item.dueDate())
                : regularAfter(retailer, requireNonNull(item.debitDate()));
    }

    /** When a debit that failed is tried again; empty if the retailer does not retry. */
    public Optional<LocalDate> retryAfter(Retailer retailer, LocalDate failedOn) {
        LocalDate regular = regularAfter(retailer, failedOn);
        return plannedRetryAfter(retailer, failedOn)
                .map(retry -> isOpen(retailer, retry) && retry.isBefore(regular) ? retry : regular);
    }

    /** The same by the tariff alone, whether or not that date is still open. */
    @API(status = INTERNAL)
    public Optional<LocalDate> plannedRetryAfter(Retailer retailer, LocalDate failedOn) {
        return months(monthBefore(retailer, failedOn))
                .map(month -> retailer.payment().retryDate(month, calendar))
                .filter(retry -> retry.map(failedOn::isBefore).orElse(true))
                .findFirst()
                .orElseThrow();
    }

    public LocalDate cutOff(Retailer retailer, LocalDate debitDate) {
        return retailer.payment().cutOff(debitDate, calendar);
    }

    private LocalDate firstOpen(Retailer retailer, YearMonth from, LocalDate after) {
        return months(from)
                .map(month -> retailer.payment().debitDate(month, calendar))
                .filter(date -> date.isAfter(after) && isOpen(retailer, date))
                .findFirst()
                .orElseThrow();
    }

    private boolean isOpen(Retailer retailer, LocalDate date) {
        return !today.isAfter(cutOff(retailer, date)) && !closed.contains(new Closed(retailer.id(), date));
    }

    /** A billing month whose dates are not after the given one, though holidays may push them into the next month. */
    private static YearMonth monthBefore(Retailer retailer, LocalDate date) {
        return YearMonth.from(date).minusMonths(retailer.payment().monthsAfter() + 1L);
    }

    private static Stream<YearMonth> months(YearMonth from) {
        return Stream.iterate(from, month -> month.plusMonths(1));
    }
}
