package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.PendingReading;
import kenshin.intake.ReadingQueue;
import kenshin.intake.Readings;
import kenshin.intake.UsageHistory;
import kenshin.ledger.FinalBills;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** A contract's last days are done with once they have an invoice or are in the usage history, or an operator has given their reading up. */
@Component
record LastPeriods(Database database, Readings readings, ReadingQueue queue, UsageHistory history)
        implements FinalBills {
    @Override
    public Set<String> contractsAwaiting(List<ContractTerm> lastRows) {
        List<SupplyPoint> points =
                lastRows.stream().map(ContractTerm::supplyPoint).toList();
        Map<SupplyPoint, List<PendingReading>> waiting = queue.at(points);
        Map<SupplyPoint, List<UsagePeriod>> discarded = readings.discardedAt(points);
        Map<SupplyPoint, List<PastPeriod>> past = history.at(points);
        Map<String, LocalDate> billedUpTo = new HashMap<>();
        database.forEach(
                "select i.contract_id, max(i.reading_date) as up_to from " + Database.WANTED
                        + " left join invoice i on i.supply_point = wanted.id where i.invoice_no is not null group by i.contract_id",
                row -> billedUpTo.put(row.text("contract_id"), row.date("up_to")),
                Set.copyOf(points));
        return lastRows.stream()
                .filter(last -> {
                    LocalDate end = requireNonNull(last.endDate());
                    UsagePeriod lastDay = new UsagePeriod(end.minusDays(1), end);
                    boolean done = !billedUpTo
                                    .getOrDefault(last.contractId(), LocalDate.MIN)
                                    .isBefore(end)
                            || past.getOrDefault(last.supplyPoint(), List.of()).stream()
                                    .map(PastPeriod::period)
                                    .anyMatch(lastDay::overlaps)
                            || discarded.getOrDefault(last.supplyPoint(), List.of()).stream()
                                    .anyMatch(lastDay::overlaps);
                    return !done
                            || waiting.getOrDefault(last.supplyPoint(), List.of()).stream()
                                    .anyMatch(
                                            pending -> pending.period().start().isBefore(end));
                })
                .map(ContractTerm::contractId)
                .collect(Collectors.toSet());
    }
}
