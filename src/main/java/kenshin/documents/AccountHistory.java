package kenshin.documents;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.core.Yen;
import kenshin.ledger.EntryKind;
import org.jspecify.annotations.Nullable;

/** What the books hold on one contract, from which its state on any past day follows. */
final class AccountHistory {
    final List<Posted> entries = new ArrayList<>();
    final List<SetOff> setOffs = new ArrayList<>();
    final List<Attempt> attempts = new ArrayList<>();

    /**
     * A ledger entry.
     *
     * @param billed null unless it is an invoice
     * @param debitDate when what is still open of it is to be debited, as things stand today
     */
    record Posted(
            String id,
            EntryKind kind,
            String retailerId,
            LocalDate postedOn,
            LocalDate dated,
            Yen owed,
            @Nullable Billed billed,
            @Nullable LocalDate debitDate) {}

    /** As much of an invoice as other invoices show. */
    record Billed(YearMonth month, LocalDate readingDate, long kwh, Yen tax, LocalDate dueDate, boolean byDebit) {}

    record SetOff(String itemId, String creditId, Yen amount, LocalDate on) {}

    /** An item's place in a bank file, with the days on which the file was made and its result posted. */
    record Attempt(
            String itemId,
            LocalDate debitDate,
            LocalDate sentOn,
            @Nullable LocalDate answeredOn) {
        boolean isAnsweredBy(LocalDate day) {
            return answeredOn != null && !answeredOn.isAfter(day);
        }
    }

    Optional<Posted> entry(String id) {
        return entries.stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    /** The kWh of each billing month up to the invoice's own, by the invoices that stood on the day of its issue. */
    Map<YearMonth, Long> usageUpTo(Invoice invoice) {
        List<Posted> known = entries.stream()
                .filter(entry -> !entry.postedOn().isAfter(invoice.issuedOn()))
                .toList();
        Set<String> ids = known.stream().map(Posted::id).collect(Collectors.toSet());
        Map<YearMonth, Long> usage =
                new HashMap<>(Map.of(invoice.bill().month(), invoice.bill().kwh()));
        for (Posted entry : known) {
            Billed billed = entry.billed();
            if (billed != null
                    && !billed.readingDate().isAfter(invoice.bill().period().start())
                    && !ids.contains(EntryKind.CREDIT_NOTE.idFor(entry.id()))) {
                usage.merge(billed.month(), billed.kwh(), Long::sum);
            }
        }
        return usage;
    }
}
