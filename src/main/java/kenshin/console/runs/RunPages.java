package kenshin.console.runs;

import java.util.List;
import java.util.Optional;
import kenshin.console.BackgroundTasks;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.ListPage;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Caller;
import kenshin.nightly.Operations;
import kenshin.nightly.RunRecord;
import kenshin.nightly.Runs;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** The record of runs, and the buttons that start and resume them. */
@Controller
record RunPages(DatabaseAccess data, BackgroundTasks background, Console.Settings settings, Forms forms) {
    private static final int REFRESH_SECONDS = 2;

    @GetMapping("/runs")
    String list(@RequestParam Optional<Long> after, Caller caller, Model model) {
        List<RunRecord> runs = data.read(workspace -> {
            forms.offer(Place.RUNS, "", workspace, caller, model);
            return workspace.get(Runs.class).before(after.orElse(Long.MAX_VALUE), ListPage.FETCH);
        });
        model.addAttribute("page", ListPage.of(runs, RunRecord::id));
        model.addAttribute("work", background.running().orElse(null));
        return "runs";
    }

    @GetMapping("/runs/{id}")
    String show(@PathVariable long id, Caller caller, Model model) {
        RunRecord run = data.read(workspace -> {
            model.addAttribute("steps", workspace.get(Runs.class).steps(id));
            return find(workspace, id);
        });
        model.addAttribute("run", run);
        model.addAttribute("summary", RunSummary.of(run, settings.storage().home(), caller.language()));
        model.addAttribute("cause", run.failure() == null ? Message.of("nightly.killed") : run.failure());
        model.addAttribute("refresh", run.status() == RunRecord.Status.RUNNING ? REFRESH_SECONDS : null);
        return "run";
    }

    @PostMapping("/runs")
    String start(@RequestParam String command, Caller caller) {
        Task task = switch (command) {
            case "nightly" -> Task.nightly(settings.requireInput(), false);
            case "import" -> Task.importing(settings.requireInput());
            case "bill" -> Task.bill(null);
            default -> throw new NotFoundException();
        };
        return background.perform(caller, task).redirectToItsPage();
    }

    @PostMapping("/runs/{id}/rerun")
    String rerun(@PathVariable long id, Caller caller) {
        Task task = data.read(workspace -> find(workspace, id)).task();
        return background
                .run(
                        caller,
                        task,
                        (workspace, following) -> workspace
                                .get(Operations.class)
                                .rerun(following, id)
                                .orElseThrow(() -> new RefusedException("cli.nothing_to_resume")))
                .redirectToItsPage();
    }

    /** Needs no database, so it answers whatever the run is doing. */
    @GetMapping("/work/{id}")
    String work(@PathVariable String id, @RequestAttribute ValueFormat w, Model model) {
        background.find(id).orElseThrow(NotFoundException::new).describe(w, model);
        model.addAttribute("section", "runs");
        return "work";
    }

    private static RunRecord find(Workspace workspace, long id) {
        return workspace.get(Runs.class).find(id).orElseThrow(NotFoundException::new);
    }
}
