package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import kenshin.billing.Reviews.Review;
import kenshin.billing.Reviews.Scope;
import kenshin.intake.InputKind;
import kenshin.intake.RowIds;
import kenshin.store.Database;
import kenshin.store.PageReader;
import kenshin.store.Run;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Plan;
import kenshin.tariff.PriceBook;
import org.apiguardian.api.API;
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

    /** What {@link #report} compares with. Spot prices are read when first asked for, so those of a JEPX mean are asked for here. */
    @API(status = INTERNAL)
    public PriceBook pricesBeforeImport() {
        PriceBook book = source.prices().book();
        book.tariffs()
                .plans()
                .forEach(plan -> plan.versions()
                        .forEach(version -> version.all(Adjustment.class).stream()
                                .map(Adjustment::jepxMean)
                                .filter(Objects::nonNull)
                                .forEach(mean -> book.rates().spot().over(plan.area(), mean.daysFor(version.from())))));
        return book;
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
        // On these plans, half hours bear on the later months too.
        List<String> peakPlans = now.tariffs().plans().stream()
                .filter(Plan::billsPeakDemand)
                .map(Plan::id)
                .toList();
        List<String> changedHalfHours =
                database.list("""
                select distinct i.billing_month from half_hours h
                left join invoice i on i.supply_point = h.supply_point and i.reading_date > h.first_day
                where h.block_id > ? and i.billing_month is not null and (i.period_start < h.end_day or exists (
                    select 1 from contract_term t where t.supply_point = h.supply_point and t.plan = any(cast(? as varchar array))))""", row -> row.text("billing_month"), RowIds.of(lastFileIdBefore + 1, 0), peakPlans);
        List<String> afterLateReadings =
                peakPlans.isEmpty() ? List.of() : monthsAfterLateReadings(lastFileIdBefore, peakPlans);
        boolean newPeaks =
                !peakPlans.isEmpty() && source.files().hasImportedAfter(lastFileIdBefore, InputKind.OPENING_HISTORY);
        for (YearMonth month : months) {
            boolean repriced =
                    newPeaks || afterLateReadings.contains(month.toString()) || MonthPrices.differ(before, now, month);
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

    /** Half hours that came first have no peak until their reading follows, by when later months may be billed. */
    private List<String> monthsAfterLateReadings(int lastFileIdBefore, List<String> peakPlans) {
        return database.list("""
                select distinct i.billing_month from reading r
                left join invoice i on i.supply_point = r.supply_point and i.reading_date > r.reading_date
                where r.reading_id > ? and i.plan = any(cast(? as varchar array))
                  and not exists (select 1 from invoice own
                                  where own.supply_point = r.supply_point and own.reading_date = r.reading_date
                                    and not exists (select 1 from replacement x where x.replaced_no = own.invoice_no))""", row -> row.text("billing_month"), RowIds.of(lastFileIdBefore + 1, 0), peakPlans);
    }

    private long countChanged(Scope scope, Pricing pricing) {
        long changed = 0;
        PageReader<Review> reader = reviews.reader(scope, pricing);
        for (Review review = reader.read(); review != null; review = reader.read()) {
            // A corrected reading is reported as a hold, and is not this import's prices' doing.
            changed += new Reappraisal(review, pricing, new Rebilling.Request(scope.month(), null, true))
                    .findings().stream()
                            .filter(finding -> !(finding instanceof RebillFinding.Same))
                            .count();
        }
        return changed;
    }
}
