package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import kenshin.core.UsagePeriod;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.Contracts;
import kenshin.intake.LookupData;
import kenshin.nightly.Workspace;
import kenshin.rating.Reading;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Enters a contract's reading, or corrects the one that starts on the same day.
 *
 * @param cells by the columns of a readings file, but for the supply point
 */
@API(status = INTERNAL)
public record EnterReading(String contractId, Map<String, String> cells) implements Act {
    /** Where a period that ends on that day starts, if none is missing. */
    public static LocalDate lastReadBefore(LocalDate day, LookupData.Usage known, LocalDate startOfSupply) {
        return Stream.concat(
                        known.readings().stream().map(Reading::period),
                        known.history().stream().map(PastPeriod::period))
                .map(UsagePeriod::readingDate)
                .filter(read -> read.isBefore(day))
                .reduce(startOfSupply, (one, other) -> one.isAfter(other) ? one : other);
    }

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        ContractRows stored = new ContractRows(new MemberBooks(workspace, run).terms(contractId));
        Typing typing = new Typing(workspace, run);
        ReadingEntry entry = ReadingEntry.of(typing, stored.last().supplyPoint(), cells);
        UsagePeriod period = entry.reading().period();
        if (!period.readingDate().isAfter(stored.start()) || Contracts.hasEnded(stored.rows(), period.start())) {
            throw new RefusedException("edit.outside_contract", contractId);
        }
        List<Change> changes = entry.changes();
        if (!changes.isEmpty()) {
            new ContractEdit(typing, stored.rows(), stored).tellOfBills(entry.reading(), List.of());
        }
        return changes;
    }
}
