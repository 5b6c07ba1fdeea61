package kenshin.collection.interest;

import java.util.List;
import kenshin.intake.TariffHistory;
import kenshin.ledger.ChangedAccounts;
import kenshin.ledger.ClosedMonths;
import kenshin.store.Database;
import kenshin.store.HomeMode;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/**
 * Keeps the interest on late bills equal to what the books give today. It follows every run and act, and looks at whichever
 * accounts have changed, so no way of paying or of correcting needs to know of it.
 */
@API(status = API.Status.INTERNAL)
@Component
public record LateInterest(
        Database database,
        ChangedAccounts changed,
        TariffHistory tariffs,
        HomeMode mode,
        ClosedMonths closedMonths,
        ObjectProvider<InterestPostings> postings) {
    /** Interest that is given back may pay another late bill, which a second pass finds. */
    private static final int PASSES = 2;

    private static final String TARIFF_KEY = "late_interest";

    /** For a preview, which cannot work out what follows from books that are not yet changed. */
    public void sayThatItMayFollow(Run run) {
        if (tariffs.mayHave(TARIFF_KEY) && !mode.isTrial()) {
            run.say("interest.may_follow");
        }
    }

    public void bringUpToDate(Run run) {
        if (changed.isEmpty()) {
            return;
        }
        if (!tariffs.mayHave(TARIFF_KEY)) {
            changed.forgetAll();
            return;
        }
        if (mode.isTrial()
                || closedMonths.all().stream().anyMatch(month -> !run.today().isAfter(month.atEndOfMonth()))) {
            return;
        }
        for (int pass = 0; pass < PASSES; pass++) {
            List<String> page = changed.after("");
            while (!page.isEmpty()) {
                assess(run, page);
                page = changed.after(page.get(page.size() - 1));
            }
        }
    }

    private void assess(Run run, List<String> contractIds) {
        database.inTransaction(() -> {
            changed.forget(contractIds);
            postings.getObject().post(run, contractIds);
        });
    }
}
