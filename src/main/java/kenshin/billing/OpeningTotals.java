package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.Counts;
import kenshin.core.Yen;
import kenshin.intake.UsageHistory;
import kenshin.intake.UsageHistory.MonthTotal;
import kenshin.ledger.OpeningItems;
import kenshin.ledger.OpeningItems.Kind;
import kenshin.ledger.OpeningItems.Total;
import kenshin.store.Run;
import kenshin.tariff.Decimals;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All that was taken over from another system, added up for signing off against that system's own totals. */
@API(status = INTERNAL)
@Component
public record OpeningTotals(OpeningItems items, UsageHistory history) {
    public static final String COLUMNS = "kind,retailer,billing_month,rows,amount,kwh,history_total";

    /** The amounts add up to the opening balance, so what a past period was billed at has a column of its own. */
    public void forEachRow(@Nullable YearMonth month, Consumer<List<@Nullable Object>> action) {
        items.totals().stream()
                .filter(total -> month == null || month.equals(total.month()))
                .forEach(total -> action.accept(Arrays.asList(
                        total.kind().code(),
                        total.retailerId(),
                        total.month(),
                        total.items(),
                        total.amount(),
                        null,
                        null)));
        history.totals().stream()
                .filter(total -> month == null || month.equals(total.month()))
                .forEach(total -> action.accept(Arrays.asList(
                        "history", null, total.month(), total.periods(), null, total.kwh(), total.total())));
    }

    public void tell(Run run) {
        items.totals().stream()
                .collect(Collectors.groupingBy(Total::retailerId, TreeMap::new, Collectors.toList()))
                .forEach((retailerId, totals) -> {
                    List<Total> bills = totals.stream()
                            .filter(total -> total.kind() != Kind.CREDIT)
                            .toList();
                    List<Total> credits = ofKind(totals, Kind.CREDIT);
                    run.say(
                            "opening.totals",
                            retailerId,
                            count(bills),
                            Yen.sum(bills, Total::amount).grouped(),
                            count(ofKind(totals, Kind.BY_DEBIT)),
                            count(ofKind(totals, Kind.RETRY)),
                            count(ofKind(totals, Kind.BY_TRANSFER)),
                            count(credits),
                            Yen.sum(credits, Total::amount).negate().grouped(),
                            Yen.sum(totals, Total::amount).grouped());
                });
        List<MonthTotal> months = history.totals();
        if (!months.isEmpty()) {
            run.say(
                    "opening.history_totals",
                    Counts.grouped(
                            months.stream().mapToLong(MonthTotal::periods).sum()),
                    months.get(0).month(),
                    months.get(months.size() - 1).month(),
                    Decimals.plain(months.stream().map(MonthTotal::kwh).reduce(BigDecimal.ZERO, BigDecimal::add)));
        }
    }

    private static List<Total> ofKind(List<Total> totals, Kind kind) {
        return totals.stream().filter(total -> total.kind() == kind).toList();
    }

    private static String count(List<Total> totals) {
        return Counts.grouped(totals.stream().mapToLong(Total::items).sum());
    }
}
