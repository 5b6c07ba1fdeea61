package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import kenshin.core.Yen;
import org.apiguardian.api.API;

/** The figures that a letter shows. They are stored as JSON under their components' names, so none may be renamed. */
@API(status = INTERNAL)
public sealed interface LetterContent permits Demand, Receipt, ChargeInvoice {
    /** What a list of letters gives as its amount. */
    Yen amount();

    /** The ledger entry that it is about, and without which it is void. */
    default Optional<String> subject() {
        return Optional.empty();
    }
}
