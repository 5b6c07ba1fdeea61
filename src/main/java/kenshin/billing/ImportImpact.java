package kenshin.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import kenshin.billing.Reviews.Case;
import kenshin.billing.Reviews.Review;
import kenshin.billing.Reviews.Scope;
import kenshin.intake.RowIds;
import kenshin.store.Database;
import kenshin.store.PageReader;
import kenshin.store.Run;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.Plan;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.springframework.stereotype.Component;

/** Says how many issued invoices an import's prices, contract rows and half hours would change. Only a rebill changes them. */
@Component
public final class ImportImpact {
    private final Database database;
    private final Pricing.Source source;
    private final Invoices invoices;
    private final Reviews reviews;

    ImportImpact(Database database, Pricing.Source source, Invoices invoices, Reviews reviews) {
        this.database = database;
        this.source = source;
        this.invoices = invoices;
        this.reviews = reviews;
    }

    /** Prices again only the months whose prices differ from before, and elsewhere only the supply points with news. */
    public void report(Run run, PriceBook before, int lastFileIdBefore) {
        List<YearMonth> months = invoices.months();
        if (months.isEmpty()) {
            return;
        }
        PriceBook now = source.prices().book();
        Pricing pricing = source.on(run.today(), now);
        List<String> changedContracts = database.list("""
                select distinct i.billing_month from contract_term t
                left join invoice i on i.supply_point = t.supply_point and i.reading_date > t.start_date
                where t.file_id > ? and i.billing_month is not null""", row -> row.text("billing_month"), lastFileIdBefore);
        List<String> changedHalfHours =
                database.list("""
                select distinct i.billing_month from half_hours h
                left join invoice i on i.supply_point = h.supply_point and i.reading_date > h.first_day
                where h.block_id > ? and i.period_start < h.end_day""", row -> row.text("billing_month"), RowIds.of(lastFileIdBefore + 1, 0));
        for (YearMonth month : months) {
            boolean repriced = before.tariffs().retailers().stream()
                    .anyMatch(retailer -> !pricesOf(before, retailer, retailer.plans(), month)
                            .equals(pricesOf(
                                    now,
                                    now.tariffs().retailer(retailer.id()).orElseThrow(),
                                    retailer.plans(),
                                    month)));
            boolean remetered = changedHalfHours.contains(month.toString());
            if (repriced || remetered || changedContracts.contains(month.toString())) {
                long changed = countChanged(
                        repriced ? new Scope(month, null) : new Scope(month, null, lastFileIdBefore, remetered),
                        pricing);
                if (changed > 0) {
                    run.warn("billing.would_change", changed, month);
                }
            }
        }
    }

    private long countChanged(Scope scope, Pricing pricing) {
        long changed = 0;
        PageReader<Review> reader = reviews.reader(scope, pricing);
        for (Review review = reader.read(); review != null; review = reader.read()) {
            // A corrected reading is reported as a hold, and is not this import's prices' doing.
            List<Case> asBilled = review.cases().stream()
                    .map(each -> new Case(each.invoice(), each.billed(), null, List.of()))
                    .toList();
            changed += Finding.in(new Review(review.dossier(), asBilled), pricing, true).stream()
                    .filter(finding -> !(finding instanceof Finding.Same))
                    .count();
        }
        return changed;
    }

    /** Everything in the book that can move an amount of that month on those plans, but for spot prices and holidays. */
    private static List<Object> pricesOf(PriceBook book, Retailer retailer, List<Plan> plans, YearMonth month) {
        List<Object> prices = new ArrayList<>(List.of(
                retailer.totalRounding(),
                retailer.proration(),
                book.rates().levyUnits(month),
                book.rates().subsidyUnits(month)));
        for (Plan known : plans) {
            prices.add(book.tariffs().plan(known.id()).flatMap(plan -> plan.versionFor(month)));
            prices.add(book.tariffs()
                    .plan(known.id())
                    .map(Plan::fuelSchemeId)
                    .map(scheme -> book.fuelUnit(scheme, month) instanceof FuelUnit unit ? unit.yenPerKwh() : "none"));
        }
        return prices;
    }
}
