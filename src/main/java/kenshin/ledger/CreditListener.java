package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Hears of payments and other credits from an input file, in the transaction that has posted and set them off. */
@API(status = INTERNAL)
public interface CreditListener {
    void credited(Run run, List<Entry> credits);
}
