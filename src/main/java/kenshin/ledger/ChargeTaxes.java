package kenshin.ledger;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.rating.ConsumptionTax;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Run;
import kenshin.tariff.FurtherRates;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Tells of one-off charges that were posted at a rate of tax which has since been corrected. No import changes an entry. */
@API(status = API.Status.INTERNAL)
@Component
public record ChargeTaxes(Database database, Subledgers subledgers) {
    public void report(Run run, FurtherRates before, FurtherRates now) {
        if (before.tax().equals(now.tax())) {
            return;
        }
        Groups<Entry> pages = new Groups<>(Entry::id, Batch.chunkSize(), page -> warn(run, page, now));
        database.forEach(
                "select * from ledger_entry where entry_id > 'CHG-' and entry_id < 'CHG.' and tax_sen <> 0 order by entry_id",
                row -> {
                    Entry charge = Entry.of(row);
                    if (!taxOf(charge, now).equals(taxOf(charge, before))
                            && !taxOf(charge, now)
                                    .equals(charge.amount(Account.TAX).negate())) {
                        pages.add(charge);
                    }
                });
        pages.finish();
    }

    private void warn(Run run, List<Entry> charges, FurtherRates now) {
        Map<Party, Subledger> books =
                subledgers
                        .of(charges.stream()
                                .map(charge -> charge.party().contractId())
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Subledger::party, book -> book));
        for (Entry charge : charges) {
            if (requireNonNull(books.get(charge.party())).standing(charge).isPresent()) {
                run.warn(
                        "chargetax.differs",
                        charge.id(),
                        charge.party().contractId(),
                        charge.amount(Account.TAX).negate(),
                        taxOf(charge, now));
            }
        }
    }

    private static Yen taxOf(Entry charge, FurtherRates rates) {
        return ConsumptionTax.includedIn(charge.owed(), rates.taxPercent(YearMonth.from(charge.dated())));
    }
}
