package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;

/** Hears what a file does to each contract whose rows are accepted. */
@API(status = INTERNAL)
@FunctionalInterface
public interface ContractWatch {
    ContractWatch NONE = (before, after) -> {};

    /** A contract that is new has no rows before, and one that is cancelled has none after. */
    void saw(List<ContractTerm> before, List<ContractTerm> after);
}
