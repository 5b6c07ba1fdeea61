package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import kenshin.formats.csv.PastPeriod;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import kenshin.tariff.Decimals;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The periods that another system billed before the move. Nothing bills them again. */
@API(status = INTERNAL)
@Component
public record UsageHistory(Database database, Contracts contracts) {
    private static final Table TABLE = new Table(
            "usage_history",
            "supply_point, period_start, reading_date, billing_month, watt_hours, total_sen, peak_watts");
    private static final int KILO = 3;

    /** One billing month's periods, added up. */
    public record MonthTotal(YearMonth month, long periods, BigDecimal kwh, Yen total) {}

    /** The contract that was supplied as the period began. An earlier occupant's usage says nothing about a later one's. */
    public static Optional<String> contractOf(PastPeriod past, List<ContractTerm> termsAtItsPoint) {
        LocalDate day = past.period().start();
        return termsAtItsPoint.stream()
                .collect(Collectors.groupingBy(ContractTerm::contractId, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> Contracts.inForce(rows, day))
                .filter(term -> !term.startDate().isAfter(day)
                        && (term.endDate() == null || term.endDate().isAfter(day)))
                .map(ContractTerm::contractId)
                .findFirst();
    }

    /** A retailer without history pays for no look-up by supply point. */
    public Map<SupplyPoint, List<PastPeriod>> at(Collection<SupplyPoint> supplyPoints) {
        return isEmpty()
                ? Map.of()
                : database.withKeys("usage_history", "supply_point", supplyPoints, UsageHistory::periodOf).stream()
                        .sorted(Comparator.comparing(past -> past.period().start()))
                        .collect(Collectors.groupingBy(PastPeriod::supplyPoint));
    }

    /** By contract, for the charts. */
    public Map<String, Map<YearMonth, Long>> kwhByMonth(Collection<SupplyPoint> supplyPoints) {
        Map<SupplyPoint, List<PastPeriod>> history = at(supplyPoints);
        Map<String, Map<YearMonth, Long>> kwh = new HashMap<>();
        if (!history.isEmpty()) {
            contracts
                    .at(history.keySet())
                    .forEach((point, terms) -> history.getOrDefault(point, List.of())
                            .forEach(past -> contractOf(past, terms)
                                    .ifPresent(id -> kwh.computeIfAbsent(id, absent -> new HashMap<>())
                                            .merge(past.month(), past.wholeKwh(), Long::sum))));
        }
        return kwh;
    }

    public List<MonthTotal> totals() {
        return database.list(
                "select billing_month, count(*) as n, sum(watt_hours) as wh, sum(total_sen) as sen from usage_history group by billing_month order by billing_month",
                row -> new MonthTotal(
                        row.month("billing_month"), row.number("n"), kilo(row.number("wh")), row.yen("sen")));
    }

    /** Takes the one list out and puts the other in. */
    public void replace(List<PastPeriod> outdated, List<PastPeriod> added) {
        database.updateEach(
                "delete from usage_history where supply_point = ? and period_start = ?",
                outdated,
                past -> Values.of(past.supplyPoint(), past.period().start()));
        database.insert(
                TABLE,
                added,
                past -> Values.of(
                        past.supplyPoint(),
                        past.period().start(),
                        past.period().readingDate(),
                        past.month(),
                        thousandths(past.kwh()),
                        past.total(),
                        past.peakKw() == null ? null : thousandths(past.peakKw())));
    }

    private boolean isEmpty() {
        return database.number("select 1 from usage_history limit 1") == 0;
    }

    private static PastPeriod periodOf(Row row) {
        return new PastPeriod(
                row.supplyPoint(),
                row.period(),
                row.month("billing_month"),
                kilo(row.number("watt_hours")),
                row.numberOrNull("total_sen") == null ? null : row.yen("total_sen"),
                row.numberOrNull("peak_watts") == null ? null : kilo(row.number("peak_watts")));
    }

    private static BigDecimal kilo(long thousandths) {
        return Decimals.plain(BigDecimal.valueOf(thousandths, KILO));
    }

    private static Long thousandths(BigDecimal kilo) {
        return kilo.movePointRight(KILO).longValueExact();
    }
}
