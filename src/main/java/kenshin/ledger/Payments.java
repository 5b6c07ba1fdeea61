package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Posts what members have paid, been refunded or been charged, sets it off, and tells whoever depends on a credit. */
@API(status = INTERNAL)
@Component
public record Payments(Ledger ledger, SetOffs setOffs, List<CreditListener> listeners) {
    public void post(Run run, List<Posting> postings) {
        ledger.post(postings, run.today());
        setOffs.againstTransfers(run.today());
        List<Entry> credits = postings.stream()
                .map(Posting::entry)
                .filter(entry -> entry.owed().negate().isPositive())
                .toList();
        listeners.forEach(listener -> listener.credited(run, credits));
    }
}
