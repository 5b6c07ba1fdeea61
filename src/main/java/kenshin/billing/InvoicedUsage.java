package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import kenshin.core.UsagePeriod;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The days and kWh of invoices, without the cost of unpacking their lines. */
@API(status = INTERNAL)
@Component
public record InvoicedUsage(Database database) {
    /** What one invoice is for. */
    public record Usage(UsagePeriod period, long kwh) {}

    public Map<String, Usage> byNumber(Collection<String> numbers) {
        Map<String, Usage> usage = new HashMap<>();
        database.forEach(
                "select i.invoice_no, i.period_start, i.reading_date, i.kwh from " + Database.WANTED
                        + " left join invoice i on i.invoice_no = wanted.id where i.invoice_no is not null",
                row -> usage.put(row.text("invoice_no"), new Usage(row.period(), row.number("kwh"))),
                numbers);
        return usage;
    }
}
