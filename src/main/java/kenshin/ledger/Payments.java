package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Posts what members have paid, been refunded or been charged, sets it off, and tells whoever depends on a credit. */
@API(status = INTERNAL)
@Component
public record Payments(Ledger ledger, SetOffs setOffs, List<CreditListener> listeners) {
    public void post(Run run, List<Posting> postings) {
        ledger.post(postings, run.today());
        setOff(run, postings);
    }

    /** Each credit first settles its own items, as far as they are open or written off. */
    public void postFor(Run run, Map<Entry, Set<String>> itemIdsByCredit) {
        List<Posting> postings = itemIdsByCredit.keySet().stream()
                .map(credit -> Posting.byTransfer(credit, run.today()))
                .toList();
        ledger.post(postings, run.today());
        setOffs.againstItems(itemIdsByCredit, run.today());
        setOff(run, postings);
    }

    private void setOff(Run run, List<Posting> postings) {
        setOffs.againstTransfers(run.today());
        List<Entry> credits = postings.stream()
                .map(Posting::entry)
                .filter(entry -> entry.owed().negate().isPositive())
                .toList();
        listeners.forEach(listener -> listener.credited(run, credits));
    }
}
