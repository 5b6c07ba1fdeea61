package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Set;
import org.apiguardian.api.API;

/** Knows which contracts have been in a bank file. Collection does, and the import may not ask it by name. */
@API(status = INTERNAL)
public interface DebitedContracts {
    Set<String> among(Collection<String> contractIds);
}
