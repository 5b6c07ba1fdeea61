package kenshin.billing;

import java.util.ArrayList;
import java.util.List;
import kenshin.intake.PendingReading;
import kenshin.rating.Bill;
import kenshin.rating.Hold;
import kenshin.rating.Rating;

/** What billing makes of one reading. */
sealed interface Verdict {
    PendingReading reading();

    record Billed(PendingReading reading, Invoice invoice) implements Verdict {}

    record Held(PendingReading reading, Hold hold) implements Verdict {}

    static List<Verdict> on(Dossier dossier, List<PendingReading> readings, Pricing pricing) {
        List<Verdict> verdicts = new ArrayList<>(readings.size());
        for (PendingReading pending : readings) {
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
