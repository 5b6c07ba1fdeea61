package kenshin.console.billing;

import java.time.YearMonth;
import kenshin.billing.Rebilling;
import kenshin.console.BackgroundTask;
import kenshin.console.BackgroundTasks;
import kenshin.console.DatabaseAccess;
import kenshin.console.view.ReasonField;
import kenshin.desk.RebillPreview;
import kenshin.nightly.Caller;
import kenshin.nightly.Task;
import kenshin.store.Progress;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.util.UriComponentsBuilder;

/** A rebill of one contract or of a whole month: the difference first, then its confirmation. */
@Controller
record RebillPages(DatabaseAccess data, BackgroundTasks background) {
    @GetMapping("/rebill")
    String preview(
            @RequestParam YearMonth month,
            @RequestParam(defaultValue = "") String contract,
            @RequestParam(defaultValue = "false") boolean lift,
            Caller caller,
            Model model) {
        Rebilling.Request request = new Rebilling.Request(month, contract.isEmpty() ? null : contract, lift);
        Progress yielding = new Progress() {
            @Override
            public void advance(long done) {
                data.giveWayIfWanted();
            }
        };
        model.addAttribute("asked", request);
        model.addAttribute(
                "preview",
                data.read(workspace ->
                        RebillPreview.of(workspace, caller.followedBy(yielding), request, correction -> {})));
        model.addAttribute("section", "invoices");
        return "rebill";
    }

    @PostMapping("/rebill")
    String confirm(
            @RequestParam YearMonth month,
            @RequestParam(defaultValue = "") String contract,
            @RequestParam(defaultValue = "false") boolean lift,
            @RequestParam String seal,
            @RequestParam String reason,
            Caller caller) {
        Rebilling.Request request = new Rebilling.Request(month, contract.isEmpty() ? null : contract, lift);
        Task task = Task.rebill(request, ReasonField.require(reason));
        BackgroundTask work = background.run(
                caller,
                task,
                (workspace, following) -> RebillPreview.confirm(workspace, following, request, reason, seal));
        work.offerAgainAt(UriComponentsBuilder.fromPath("/rebill")
                .query("month={month}&contract={contract}&lift={lift}")
                .encode()
                .buildAndExpand(month, contract, lift)
                .toUriString());
        return work.redirectToItsPage();
    }
}
