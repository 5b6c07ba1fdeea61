package kenshin.console.form;

import java.util.Map;
import java.util.Set;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.view.ReasonField;
import kenshin.console.view.ScreenWording;
import kenshin.console.view.SessionStore;
import kenshin.console.view.ShownResults;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.nightly.Caller;
import kenshin.store.Rehearsal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The way of every form: its fields, the effect, the confirmation, and back to the subject's page. */
@Controller
record FormPages(DatabaseAccess data, Forms forms) {
    /** Answers wait here, so that no account number need be in an address or a hidden field. */
    private static final SessionStore<Draft> DRAFTS = new SessionStore<>("drafts");

    private static final class Draft {
        final ActForm form;
        final String subject;
        final Map<String, String> answers;

        /** Where its confirmation led. */
        volatile @Nullable String result;

        Draft(ActForm form, String subject, Map<String, String> answers) {
            this.form = form;
            this.subject = subject;
            this.answers = Map.copyOf(answers);
        }
    }

    @GetMapping("/forms/{name}")
    String blank(
            @PathVariable String name,
            @RequestParam(name = "for", defaultValue = "") String subject,
            Caller caller,
            Model model) {
        return data.read(workspace ->
                fields(open(forms.named(name), subject, Map.of(), forms.visit(workspace, caller), model), model));
    }

    @PostMapping("/forms/{name}")
    String submit(
            @PathVariable String name,
            @RequestParam(name = "for", defaultValue = "") String subject,
            @RequestParam Map<String, String> answers) {
        answers.keySet().removeAll(Set.of("for", "_csrf"));
        return "redirect:/drafts/" + DRAFTS.put(new Draft(forms.named(name), subject, answers));
    }

    /** The effect or, if there is none to show, the form again with what stands in the way. */
    @GetMapping("/drafts/{id}")
    String effect(
            @PathVariable String id, @RequestParam(defaultValue = "false") boolean edit, Caller caller, Model model) {
        Draft draft = DRAFTS.find(id).orElseThrow(NotFoundException::new);
        String result = draft.result;
        if (result != null) {
            return result;
        }
        return data.read(workspace -> {
            Form.Visit visit = forms.visit(workspace, caller);
            Form form = open(draft.form, draft.subject, draft.answers, visit, model);
            if (edit) {
                form.fill(draft.answers);
                return fields(form, model);
            }
            try {
                model.addAttribute("effect", Effect.of(form, draft.answers, visit));
                model.addAttribute("draft", id);
                model.addAttribute("needsApproval", SecondPerson.isNeededFor(form));
                return "form-effect";
            } catch (RefusedException e) {
                model.addAttribute(
                        "refusal",
                        form.hasWrongAnswers()
                                ? caller.language().text("form.see_fields")
                                : new EntryNames(workspace, visit.words()).in(e));
                return fields(form, model);
            }
        });
    }

    /** A draft is carried out once, however often and from whichever tab it is confirmed. */
    @PostMapping("/drafts/{id}")
    String confirm(
            @PathVariable String id,
            @RequestParam String seal,
            @RequestParam String reason,
            Caller caller,
            Model model) {
        Draft draft = DRAFTS.find(id).orElseThrow(NotFoundException::new);
        synchronized (draft) {
            String result = draft.result;
            if (result == null) {
                try {
                    String why = ReasonField.require(reason);
                    result = data.write(
                            caller,
                            Rehearsal.FORM,
                            workspace -> carryOut(draft, why, seal, forms.visit(workspace, caller)));
                } catch (RefusedException e) {
                    model.addAttribute("refusal", e.text(message -> ScreenWording.of(message, caller.language())));
                    model.addAttribute("typedReason", reason);
                    return effect(id, false, caller, model);
                }
                draft.result = result;
            }
            return result;
        }
    }

    private static String carryOut(Draft draft, String reason, String seal, Form.Visit visit) {
        Form form = new Form(draft.form, draft.subject, visit, draft.answers);
        Act act = form.actFor(draft.answers);
        if (SecondPerson.isNeededFor(form)) {
            return ShownResults.redirect(
                    draft.form.place().pageOf(draft.subject),
                    new SecondPerson(visit).ask(draft.form, draft.subject, draft.answers, reason, seal));
        }
        return ShownResults.redirect(form.resultPage(), Effect.confirm(draft.form, act, reason, seal, visit));
    }

    private static Form open(
            ActForm declaration, String subject, Map<String, String> typed, Form.Visit visit, Model model) {
        Forms.introduce(declaration, subject, visit, model);
        return new Form(declaration, subject, visit, typed);
    }

    private static String fields(Form form, Model model) {
        model.addAttribute("fields", form.fields().stream().map(Field::view).toList());
        return "form";
    }
}
