package kenshin.collection.refund;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.ledger.Party;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Tells why a refund file would leave a member out. */
@API(status = API.Status.INTERNAL)
@Component
public final class RefundObstacles {
    private final Payees payees;

    RefundObstacles(Payees payees) {
        this.payees = payees;
    }

    /** If the member were named. Empty if nothing stands in the way, or nothing is to be refunded. */
    public Optional<Message> of(Party party, LocalDate today) {
        List<Payees.Payee> found = new ArrayList<>();
        payees.forEachPage(party.retailerId(), new TreeSet<>(Set.of(party.contractId())), today, found::addAll);
        return found.stream()
                .flatMap(payee -> Stream.ofNullable(payee.obstacle()))
                .findFirst();
    }
}
