package kenshin.console.runs;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.collection.BankFileHistory;
import kenshin.collection.Requests;
import kenshin.console.BackgroundTasks;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.bank.Journey;
import kenshin.console.downloads.Printing;
import kenshin.console.todo.Agenda;
import kenshin.console.todo.MonthEnd;
import kenshin.console.todo.Todo;
import kenshin.console.view.ValueFormat;
import kenshin.ledger.ClosedMonths;
import kenshin.nightly.Caller;
import kenshin.nightly.RunRecord;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.store.Audit;
import kenshin.store.Home;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** The morning's first page: what must be done, and then how the night went and what is coming. */
@Controller
final class TodayPage {
    private static final int ACTS_LOOKED_AT = 100;
    private final DatabaseAccess data;
    private final BackgroundTasks background;
    private final Home home;
    private final Printing printing;
    private volatile @Nullable CachedCounts last;

    private record CachedCounts(List<Object> of, TodayCounts overview) {}

    TodayPage(DatabaseAccess data, BackgroundTasks background, Printing printing, Console.Settings settings) {
        this.printing = printing;
        this.data = data;
        this.background = background;
        this.home = settings.storage().home();
    }

    @GetMapping("/")
    String show(
            @RequestParam Optional<YearMonth> month,
            @RequestAttribute("w") ValueFormat words,
            Caller caller,
            Model model) {
        model.addAttribute("work", background.running().orElse(null));
        return data.read(workspace -> {
            Runs runs = workspace.get(Runs.class);
            Optional<RunRecord> night = runs.lastNight();
            Optional<RunSummary> summary = night.map(run -> RunSummary.of(run, home, caller.language()));

            TodayCounts overview = overview(workspace, caller, month.orElse(YearMonth.from(caller.today())));
            List<Todo> ofTheNight = summary.stream()
                    .flatMap(said -> said.warningsBesidesOutlook().stream())
                    .map(warning -> Todo.check(
                            (warning.place() + " " + warning.message()).strip(),
                            "/runs/" + night.orElseThrow().id()))
                    .toList();
            YearMonth past = YearMonth.from(caller.today()).minusMonths(1);

            model.addAttribute(
                    "todos", new Agenda(workspace, caller.today(), words).all(overview.agenda(), printing, ofTheNight));
            model.addAttribute(
                    "closing",
                    workspace.get(ClosedMonths.class).hasEntriesIn(past) ? MonthEnd.of(workspace, past) : null);
            model.addAttribute(
                    "journeys",
                    workspace.get(Requests.class).unanswered().stream()
                            .flatMap(file -> workspace.get(BankFileHistory.class).named(file.name()).stream())
                            .collect(Collectors.toMap(it -> it.file().name(), it -> Journey.of(workspace, it))));
            model.addAttribute("night", night.orElse(null));
            model.addAttribute("summary", summary.orElse(null));
            model.addAttribute("overview", overview);
            return "today";
        });
    }

    /** Counting a large month takes seconds, so it is done again only after a run or an audited act other than a download. */
    private TodayCounts overview(Workspace workspace, Caller caller, YearMonth month) {
        Optional<Audit.Entry> lastAct = workspace.get(Audit.class).before(Long.MAX_VALUE, ACTS_LOOKED_AT).stream()
                .dropWhile(entry -> Set.of("print", "download").contains(entry.action()))
                .findFirst();
        Optional<String> stamp = workspace.get(Runs.class).stamp();
        List<Object> key = List.of(lastAct, stamp, caller.today(), month);
        CachedCounts known = last;
        if (known != null && known.of().equals(key)) {
            return known.overview();
        }
        TodayCounts overview = TodayCounts.of(workspace, caller, month);
        last = stamp.isPresent()
                        && (lastAct.isPresent()
                                || workspace
                                        .get(Audit.class)
                                        .before(Long.MAX_VALUE, 1)
                                        .isEmpty())
                ? new CachedCounts(key, overview)
                : null;
        return overview;
    }
}
