package kenshin.collection.konbini;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.collection.konbini.StorePayment.Status;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Tells which month's bill a member meant to pay at a store. */
@API(status = API.Status.INTERNAL)
@Component
public record SlipMonths(StorePayments register) {
    /** By the id of a payment's entry, for those of these contracts whose slip names a month. */
    public Map<String, YearMonth> of(Collection<String> contractIds) {
        return register.of(contractIds).stream()
                .filter(payment -> payment.status() == Status.POSTED && payment.month() != null)
                .collect(Collectors.toMap(payment -> payment.entry().id(), payment -> requireNonNull(payment.month())));
    }
}
