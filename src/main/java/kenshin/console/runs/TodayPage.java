package kenshin.console.runs;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.console.BackgroundTasks;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.runs.RunSummary.Remark;
import kenshin.nightly.Caller;
import kenshin.nightly.RunRecord;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.MonthVerdict;
import kenshin.reconciliation.Reconciliation;
import kenshin.store.Audit;
import kenshin.store.Home;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The morning's first page: how the night went, what needs attention, and what is coming. */
@Controller
final class TodayPage {
    private final DatabaseAccess data;
    private final BackgroundTasks background;
    private final Home home;
    private volatile @Nullable CachedCounts last;

    private record CachedCounts(List<Object> of, TodayCounts overview) {}

    TodayPage(DatabaseAccess data, BackgroundTasks background, Console.Settings settings) {
        this.data = data;
        this.background = background;
        this.home = settings.storage().home();
    }

    @GetMapping("/")
    String show(@RequestParam Optional<YearMonth> month, Caller caller, Model model) {
        model.addAttribute("work", background.running().orElse(null));
        return data.read(workspace -> {
            Runs runs = workspace.get(Runs.class);
            Optional<RunRecord> night = runs.lastNight();
            Optional<RunSummary> summary = night.map(run -> RunSummary.of(run, home, caller.language()));
            // A night that starts before midnight has yesterday's date.
            boolean missed = night.filter(
                            run -> run.businessDate().isBefore(caller.today().minusDays(1)))
                    .isPresent();
            List<RunRecord> unfinished = runs.unfinished();
            TodayCounts overview = overview(workspace, caller, month.orElse(YearMonth.from(caller.today())));
            List<MonthVerdict> unsound = workspace.get(Reconciliation.class).verdicts().stream()
                    .filter(verdict -> !verdict.isSound())
                    .toList();
            List<Remark> warnings = new ArrayList<>();
            overview.warnings().forEach(notice -> warnings.add(Remark.of(notice, caller.language())));
            summary.ifPresent(said -> warnings.addAll(said.warningsBesidesOutlook()));
            model.addAttribute("night", night.orElse(null));
            model.addAttribute("summary", summary.orElse(null));
            model.addAttribute("missed", missed);
            model.addAttribute("unfinished", unfinished);
            model.addAttribute("unsound", unsound);
            model.addAttribute("overview", overview);
            model.addAttribute("warnings", warnings);
            model.addAttribute(
                    "calm",
                    !missed
                            && unfinished.isEmpty()
                            && unsound.isEmpty()
                            && overview.holds().isEmpty()
                            && warnings.isEmpty());
            return "today";
        });
    }

    /** Counting a large month takes seconds, so it is done again only after a run or an audited act. */
    private TodayCounts overview(Workspace workspace, Caller caller, YearMonth month) {
        List<Audit.Entry> lastAct = workspace.get(Audit.class).before(Long.MAX_VALUE, 1);
        Optional<String> stamp = workspace.get(Runs.class).stamp();
        List<Object> key = List.of(lastAct, stamp, caller.today(), month);
        CachedCounts known = last;
        if (known != null && known.of().equals(key)) {
            return known.overview();
        }
        TodayCounts overview = TodayCounts.of(workspace, caller, month);
        last = stamp.isPresent() ? new CachedCounts(key, overview) : null;
        return overview;
    }
}
