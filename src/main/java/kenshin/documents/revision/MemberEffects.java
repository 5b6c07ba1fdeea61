package kenshin.documents.revision;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import kenshin.billing.Invoice;
import kenshin.core.Message;
import kenshin.documents.Revision;
import kenshin.formats.table.ReportWriter;
import kenshin.rating.Bill;
import kenshin.rating.Hold;
import kenshin.rating.Rating;
import kenshin.store.Notice;
import kenshin.store.Run;
import org.jspecify.annotations.Nullable;

/** What a draft tariff does to each invoice: a row of a CSV file, and its part in the totals. */
final class MemberEffects {
    private final Run run;
    private final EffectTotals overall = new EffectTotals("");
    private final Map<String, EffectTotals> byPlan = new TreeMap<>();
    private long unpriced;

    MemberEffects(Run run) {
        this.run = run;
    }

    /** Why one of the two is not a bill. */
    static Message obstacle(Rating before, Rating after) {
        return (before instanceof Hold hold ? hold : (Hold) after).message();
    }

    void write(OutputStream out, Consumer<Repricing.Listener> source) {
        try (ReportWriter csv = ReportWriter.forExcel(out)) {
            csv.row(
                    "invoice_no",
                    "contract_id",
                    "plan",
                    "size",
                    "kwh",
                    "billed",
                    "old",
                    "new",
                    "difference",
                    "not_priced");
            source.accept((invoice, before, after) -> {
                Bill billed = invoice.bill();
                List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(
                        invoice.number(),
                        ReportWriter.id(billed.contractId()),
                        billed.planId(),
                        Objects.toString(billed.lastPiece().size(), ""),
                        billed.kwh(),
                        billed.total()));
                cells.addAll(count(invoice, before, after));
                csv.row(cells);
            });
        }
    }

    EffectTotals overall() {
        return overall;
    }

    List<Revision.Effect> byPlan() {
        return byPlan.values().stream().map(EffectTotals::effect).toList();
    }

    long unpriced() {
        return unpriced;
    }

    /** Gives the row's last four cells. */
    private List<@Nullable Object> count(Invoice invoice, Rating before, Rating after) {
        if (before instanceof Bill old && after instanceof Bill draft) {
            overall.add(old.total(), draft.total());
            byPlan.computeIfAbsent(
                            draft.planId(),
                            id -> new EffectTotals(draft.lastPiece().planName()))
                    .add(old.total(), draft.total());
            return Arrays.asList(old.total(), draft.total(), draft.total().minus(old.total()), null);
        }
        unpriced++;
        Message obstacle = obstacle(before, after);
        run.tell(new Notice(Notice.Level.HELD, invoice.number(), obstacle));
        return Arrays.asList(null, null, null, obstacle.in(run.language()));
    }
}
