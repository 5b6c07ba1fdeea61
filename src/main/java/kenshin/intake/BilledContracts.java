package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;

/** Knows what ties a contract to its supply point. Billing does, and intake may not ask it by name. */
@API(status = INTERNAL)
public interface BilledContracts {
    /** For each of these rows' contracts that has any, the numbers of the invoices that stand, latest first. */
    Map<String, List<String>> standingInvoices(List<ContractTerm> rows);

    /** Those of these contracts that have been billed, and still owe or are owed something. */
    Set<String> unsettled(List<String> contractIds);
}
