package kenshin.billing;

import java.util.ArrayList;
import java.util.List;
import kenshin.rating.Bill;
import kenshin.rating.Hold;
import kenshin.rating.Rating;

/** What billing makes of one reading. */
sealed interface Verdict {
    Pending reading();

    record Billed(Pending reading, Invoice invoice) implements Verdict {}

    record Held(Pending reading, Hold hold) implements Verdict {}

    static List<Verdict> on(Queue.Work work, Pricing pricing) {
        Dossier dossier = work.dossier();
        List<Verdict> verdicts = new ArrayList<>(work.readings().size());
        for (Pending pending : work.readings()) {
            Rating rating = pricing.rate(dossier, dossier.input(pending.stored().reading(), pending.released(), ""));
            verdicts.add(
                    rating instanceof Bill bill
                            ? new Billed(
                                    pending,
                                    pricing.draft(dossier, pending.stored().id(), bill, pricing.dueDateOf(bill)))
                            : new Held(pending, (Hold) rating));
        }
        return verdicts;
    }
}
