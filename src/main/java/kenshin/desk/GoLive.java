package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.List;
import kenshin.billing.OpeningTotals;
import kenshin.billing.TrialInvoices;
import kenshin.collection.WrittenBankFiles;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.RejectedOpenings;
import kenshin.ledger.Ledger;
import kenshin.ledger.OpeningItems;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.HomeMode;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Makes kenshin the system that collects from a billing month on (本番移行). Until a bank file is written, it can be asked
 * again with another month.
 *
 * @param otherEntries null unless the operator has said what becomes of them
 * @param pastCutOff whether the operator vouches that nobody has collected the debts whose dates passed in the trial
 */
@API(status = INTERNAL)
public record GoLive(YearMonth first, @Nullable OtherEntries otherEntries, boolean pastCutOff) implements Act {
    /** Further ahead than this, it is more likely a slip of the year than a plan. */
    private static final int MAX_MONTHS_AHEAD = 3;

    /** What becomes of the payments, refunds, charges and penalties that were posted before going live. */
    public enum OtherEntries {
        KEEP,
        REVERSE
    }

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        HomeMode mode = workspace.get(HomeMode.class);
        boolean trial = mode.isTrial();
        if (!trial
                && mode.launch()
                        .filter(launch -> launch.firstMonth().equals(first))
                        .isPresent()) {
            return List.of();
        }
        requirePossible(workspace, run);

        TrialInvoices invoices = workspace.get(TrialInvoices.class);
        List<TrialInvoices.MonthSum> months = invoices.standing();
        months.forEach(sum -> run.say(
                sum.month().isBefore(first) ? "trial.not_collected" : "trial.collected",
                sum.retailerId(),
                sum.month(),
                Counts.grouped(sum.invoices()),
                sum.total()));
        long returning = invoices.countSetAsideFrom(first);
        if (returning > 0) {
            run.say("trial.brought_back", Counts.grouped(returning), first);
        }
        tellOpeningTotals(workspace, run);

        long leaving = months.stream()
                .filter(sum -> sum.month().isBefore(first))
                .mapToLong(TrialInvoices.MonthSum::invoices)
                .sum();
        LaunchSurvey survey = new LaunchSurvey(workspace, run, first);
        survey.lookAtEveryContract();
        survey.requireNothingCollectedTwice();
        if (returning > 0 && !pastCutOff) {
            survey.requireFirstMonthStillOpen();
        }
        if (trial) {
            survey.requireNoMissedDates(pastCutOff);
        }
        if (trial || leaving > 0) {
            survey.requireWordOnOtherEntries(otherEntries);
        }

        return List.of(new Change(
                "go-live", first.toString(), Message.of("trial.live", first, Counts.grouped(leaving)), () -> {
                    if (otherEntries == OtherEntries.REVERSE) {
                        survey.reverseOtherEntries(reason);
                    }
                    run.progress().begin(Message.of("trial.going_live"), leaving);
                    invoices.bringBackFrom(first);
                    invoices.setAsideBefore(first, reason, run);
                    mode.goLive(new HomeMode.Launch(first, run.today()));
                    StartTrial.outdateListsAndReports(workspace);
                }));
    }

    private void requirePossible(Workspace workspace, Run run) {
        workspace.get(WrittenBankFiles.class).anyInTheBooks().ifPresent(name -> {
            throw new RefusedException("trial.too_late", name);
        });
        if (first.isAfter(YearMonth.from(run.today()).plusMonths(MAX_MONTHS_AHEAD))) {
            throw new RefusedException("trial.too_far_ahead", first, MAX_MONTHS_AHEAD);
        }
        if (workspace.get(Ledger.class).hasPostedAfter(run.today())) {
            throw new RefusedException("trial.earlier_date", run.today());
        }
    }

    private static void tellOpeningTotals(Workspace workspace, Run run) {
        if (workspace.get(OpeningItems.class).isEmpty()) {
            run.say("trial.no_opening_items");
        }
        workspace.get(OpeningTotals.class).tell(run);
        long rejected = workspace.get(RejectedOpenings.class).count();
        if (rejected > 0) {
            run.say("trial.rows_wait", Counts.grouped(rejected));
        }
    }
}
