package kenshin.console.billing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kenshin.billing.Estimates;
import kenshin.billing.HoldDesk;
import kenshin.billing.HoldSearch;
import kenshin.billing.Invoices;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.view.ListPage;
import kenshin.console.view.ReasonField;
import kenshin.console.view.ScreenWording;
import kenshin.console.view.ShownResults;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.DiscardHold;
import kenshin.desk.EnterEstimate;
import kenshin.desk.ReleaseHold;
import kenshin.intake.Backlog;
import kenshin.intake.RejectionReason;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.rating.Estimate;
import kenshin.store.Outcome;
import kenshin.store.Run;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** What waits for a person, and the decisions about it. */
@Controller
record HoldPages(DatabaseAccess data) {
    private static final int SHOWN_PER_REASON = 5;

    /** A file's faults share its id, so they cannot be paged by it. */
    private static final int FILE_FAULTS_SHOWN = 200;

    /** One reason's part of the list. */
    record ReasonSection(Backlog.Group group, ListPage<HoldSearch.Case> page) {}

    /** What one basis would give; without kWh, why it cannot be used. */
    record Proposal(Estimate.Basis basis, @Nullable BigDecimal kwh, List<String> working) {}

    @GetMapping("/holds")
    String list(
            @RequestParam(defaultValue = "") String reason,
            @RequestParam(defaultValue = "") String after,
            Model model) {
        List<ReasonSection> sections = data.read(workspace -> workspace.get(Backlog.class).groups().stream()
                .filter(group -> reason.isEmpty() || group.reason().equals(reason))
                .map(group -> new ReasonSection(
                        group, page(workspace.get(HoldSearch.class), group.reason(), after, reason.isEmpty())))
                .filter(section -> !section.page().items().isEmpty())
                .toList());
        model.addAttribute("sections", sections);
        model.addAttribute("whole", reason.isEmpty());
        model.addAttribute("few", SHOWN_PER_REASON);
        return "holds";
    }

    @GetMapping("/holds/{id}")
    String show(@PathVariable String id, Caller caller, Model model) {
        return data.read(workspace -> {
            HoldSearch holds = workspace.get(HoldSearch.class);
            HoldSearch.Case hold = holds.find(id).orElseThrow(NotFoundException::new);
            model.addAttribute("hold", hold);
            if (hold.estimable()) {
                model.addAttribute(
                        "proposals",
                        Stream.of(Estimate.Basis.values())
                                .map(basis -> propose(workspace, caller, id, basis))
                                .toList());
            }
            holds.invoiceCorrectedBy(hold.item())
                    .flatMap(workspace.get(Invoices.class)::find)
                    .ifPresent(filed -> model.addAttribute("corrected", filed.invoice()));
            return "hold";
        });
    }

    @PostMapping("/holds/{id}/release")
    String release(Decision decision, Caller caller) {
        return decide(decision, caller, new ReleaseHold(decision.target()));
    }

    @PostMapping("/holds/{id}/discard")
    String discard(Decision decision, Caller caller) {
        return decide(decision, caller, new DiscardHold(decision.target()));
    }

    /** The choice is a basis and the kWh that the page showed for it. */
    @PostMapping("/holds/{id}/estimate")
    String estimate(Decision decision, @RequestParam String choice, Caller caller) {
        return decide(decision, caller, (workspace, run, reason) -> {
            Proposal agreed = Stream.of(Estimate.Basis.values())
                    .map(basis -> propose(workspace, caller, decision.id(), basis))
                    .filter(now ->
                            now.kwh() != null && choice.equals(now.basis().code() + " " + now.kwh()))
                    .findFirst()
                    .orElseThrow(() -> new RefusedException("console.hold.changed"));
            return new EnterEstimate(new Estimates.Request(decision.target(), null, agreed.basis()))
                    .plan(workspace, run, reason);
        });
    }

    /**
     * What every form about a hold sends.
     *
     * @param held the reason for which the page showed it to be held
     */
    record Decision(
            String id, @Nullable String held, @Nullable String reason) {
        HoldDesk.Target target() {
            return new HoldDesk.Target(id, null);
        }

        String why() {
            return ReasonField.require(Objects.toString(reason, ""));
        }
    }

    private static ListPage<HoldSearch.Case> page(HoldSearch holds, String reason, String after, boolean few) {
        if (few || reason.equals(RejectionReason.FILE_REFUSED.code())) {
            return new ListPage<>(holds.after(reason, after, few ? SHOWN_PER_REASON : FILE_FAULTS_SHOWN), null);
        }
        return ListPage.of(
                holds.after(reason, after, ListPage.FETCH), hold -> hold.item().id());
    }

    private String decide(Decision decision, Caller caller, Act act) {
        Outcome outcome = data.write(caller, "holds", workspace -> {
            if (workspace
                    .get(HoldSearch.class)
                    .find(decision.id())
                    .filter(hold -> hold.item().reason().code().equals(decision.held()))
                    .isEmpty()) {
                throw new RefusedException("console.hold.changed");
            }
            return new Desk(workspace, caller).perform(act, decision.why());
        });
        return ShownResults.redirect("/holds", outcome.notices());
    }

    private static Proposal propose(Workspace workspace, Caller caller, String id, Estimate.Basis basis) {
        Run run = caller.unrecorded();
        try {
            BigDecimal kwh = workspace
                    .get(Estimates.class)
                    .rehearse(run, new Estimates.Request(new HoldDesk.Target(id, null), null, basis))
                    .kwh();
            return new Proposal(
                    basis,
                    kwh,
                    run.outcome().notices().stream()
                            .map(notice -> ScreenWording.of(notice.message(), caller.language()))
                            .toList());
        } catch (RefusedException e) {
            return new Proposal(basis, null, List.of(e.text(message -> ScreenWording.of(message, caller.language()))));
        }
    }
}
