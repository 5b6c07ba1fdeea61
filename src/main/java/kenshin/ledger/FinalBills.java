package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Set;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;

/** Knows which ended contracts have had their last bill. Billing does, and the ledger may not ask it by name. */
@API(status = INTERNAL)
public interface FinalBills {
    /** Of these rows, each the last of an ended contract, those whose last days are still to be billed. */
    Set<String> contractsAwaiting(List<ContractTerm> lastRows);
}
