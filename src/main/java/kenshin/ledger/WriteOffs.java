package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Moves debts to the account {@code bad_debt}, an entry for each item. */
@API(status = INTERNAL)
@Component
public record WriteOffs(Ledger ledger, SetOffs setOffs, Losses losses) {
    /** None of the items may be in a bank file. Whatever credit the member has is recovered at once. */
    public void writeOff(List<OpenItem> items, String reason, LocalDate today) {
        Map<Entry, Set<String>> itemsByEntry = new LinkedHashMap<>();
        for (OpenItem item : items) {
            Entry entry = new Entry(
                    EntryKind.WRITE_OFF.idFor(item.entryId()),
                    EntryKind.WRITE_OFF,
                    item.party(),
                    item.billingMonth(),
                    today,
                    reason,
                    Map.of(
                            Account.BAD_DEBT,
                            item.amount(),
                            Account.RECEIVABLE,
                            item.amount().negate()));
            itemsByEntry.put(entry, Set.of(item.entryId()));
        }
        ledger.post(
                itemsByEntry.keySet().stream()
                        .map(entry -> Posting.byTransfer(entry, today))
                        .toList(),
                today);
        setOffs.againstItems(itemsByEntry, today);
        losses.add(items);
        setOffs.againstTransfers(today);
    }
}
