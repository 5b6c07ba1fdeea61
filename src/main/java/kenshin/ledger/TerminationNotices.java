package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** The notices of termination that members were given. The package that records letters knows them. */
@API(status = INTERNAL)
public interface TerminationNotices {
    /**
     * One notice.
     *
     * @param debts the due date of each item that it named, by the item's id
     */
    @API(status = INTERNAL)
    record Given(long letterNo, LocalDate sentOn, LocalDate terminatesOn, Map<String, LocalDate> debts) {
        /**
         * The day that it names, or the later one on which the oldest of its debts that is left makes the contract liable.
         * Empty if it has lapsed. A debt that got more time, or was paid and opened again, is not the one that it named.
         */
        public Optional<LocalDate> earliestTermination(List<OpenItem> unpaid) {
            return unpaid.stream()
                    .filter(item -> item.dueDate().equals(debts.get(item.entryId())))
                    .map(item -> item.dueDate().plusDays(Arrears.DAYS_UNTIL_LIABLE))
                    .min(Comparator.naturalOrder())
                    .map(liable -> liable.isAfter(terminatesOn) ? liable : terminatesOn);
        }
    }

    /** Latest first, without those that were withdrawn. */
    Map<Party, List<Given>> of(Collection<String> contractIds);
}
