package kenshin.collection.arrears;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.collection.konbini.StorePayments;
import kenshin.ledger.Party;
import kenshin.ledger.TerminationNotices;
import org.springframework.stereotype.Component;

/** The notices among the letters. None counts while a store reports a payment, as that may be the one that ends it. */
@Component
record GivenNotices(Letters letters, StorePayments stores) implements TerminationNotices {
    @Override
    public Map<Party, List<Given>> of(Collection<String> contractIds) {
        Map<Party, List<Given>> notices = new HashMap<>();
        letters.sentTo(contractIds).forEach((party, sent) -> notices.put(party, among(sent)));
        if (!notices.isEmpty()) {
            notices.keySet().removeAll(stores.standing(contractIds).keySet());
        }
        return notices;
    }

    static List<Given> among(List<Letter> letters) {
        List<Given> notices = new ArrayList<>();
        for (Letter letter : letters) {
            if (letter.content() instanceof Demand demand && demand.terminatesOn() != null) {
                notices.add(new Given(
                        letter.number(),
                        demand.sentOn(),
                        demand.terminatesOn(),
                        demand.toTransfer().stream()
                                .collect(Collectors.toMap(LetterLine::itemId, LetterLine::dueDate))));
            }
        }
        return notices;
    }
}
