package kenshin.console.form;

import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.view.ReasonField;
import kenshin.console.view.ShownResults;
import kenshin.core.Message;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Approvals;
import kenshin.store.Rehearsal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The requests that wait for a second person, and the decisions about them. */
@Controller
record ApprovalPages(DatabaseAccess data, Forms forms) {
    record Line(Approvals.Request request, Message title, String subjectName) {}

    @GetMapping("/approvals")
    String list(Caller caller, Model model) {
        model.addAttribute(
                "lines",
                data.read(workspace -> workspace.get(Approvals.class).waiting().stream()
                        .map(request -> new Line(
                                request,
                                forms.named(request.form()).title(),
                                nameOf(request, forms.visit(workspace, caller))))
                        .toList()));
        return "approvals";
    }

    @GetMapping("/approvals/{id}")
    String show(@PathVariable String id, Caller caller, Model model) {
        return data.read(workspace -> {
            Approvals.Request request = find(workspace, id);
            ActForm form = forms.named(request.form());
            SecondPerson second = new SecondPerson(forms.visit(workspace, caller));
            model.addAttribute("form", form);
            model.addAttribute("subjectName", nameOf(request, second.visit()));
            model.addAttribute("subjectPage", form.place().pageOf(request.subject()));
            model.addAttribute("asked", request);
            model.addAttribute("own", second.isOwn(request));
            model.addAttribute("effect", second.effectOf(form, request).orElse(null));
            return "approval";
        });
    }

    @PostMapping("/approvals/{id}/approve")
    String approve(@PathVariable String id, Caller caller) {
        return data.write(caller, Rehearsal.FORM, workspace -> {
            Approvals.Request request = find(workspace, id);
            return new SecondPerson(forms.visit(workspace, caller)).approve(forms.named(request.form()), request);
        });
    }

    @PostMapping("/approvals/{id}/drop")
    String drop(@PathVariable String id, @RequestParam String reason, Caller caller) {
        String why = ReasonField.require(reason);
        return ShownResults.redirect("/approvals", data.write(caller, Rehearsal.FORM, workspace -> {
            Approvals.Request request = find(workspace, id);
            return new SecondPerson(forms.visit(workspace, caller)).drop(forms.named(request.form()), request, why);
        }));
    }

    /** A request whose subject has gone must still be there to be declined. */
    private String nameOf(Approvals.Request request, Form.Visit visit) {
        return forms.named(request.form())
                .place()
                .naming()
                .of(request.subject(), visit.workspace(), visit.caller().today(), visit.words())
                .orElse(request.subject());
    }

    private static Approvals.Request find(Workspace workspace, String id) {
        return workspace.get(Approvals.class).find(id).orElseThrow(NotFoundException::new);
    }
}
