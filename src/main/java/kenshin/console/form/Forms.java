package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.console.CallerResolver;
import kenshin.console.Console;
import kenshin.console.NotFoundException;
import kenshin.console.Users;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;

/** Every form that is declared. */
@API(status = INTERNAL)
@Component
public final class Forms {
    private final Map<String, ActForm> byName;
    private final Console.Settings settings;

    /** A link to a form. */
    public record Offer(String name, Message title, String address) {}

    Forms(List<ActForm> declared, Console.Settings settings) {
        this.byName = declared.stream().collect(Collectors.toMap(ActForm::name, form -> form));
        this.settings = settings;
    }

    /** Gives a page what {@code form-parts :: offers} shows: the forms that its subject has a use for. */
    public void offer(Place place, String subject, Workspace workspace, Caller caller, Model model) {
        model.addAttribute("offers", offersFor(place, subject, workspace, caller));
    }

    /** For a page that arranges them itself. A viewer has none. */
    public List<Offer> offersFor(Place place, String subject, Workspace workspace, Caller caller) {
        boolean operates =
                CallerResolver.loggedIn().filter(Users.User::operates).isPresent();
        return byName.values().stream()
                .filter(form ->
                        operates && form.place().equals(place) && applies(form, subject, visit(workspace, caller)))
                .sorted(Comparator.comparing(ActForm::rank).thenComparing(ActForm::name))
                .map(form -> new Offer(form.name(), form.title(), form.address(subject)))
                .toList();
    }

    ActForm named(String name) {
        return Optional.ofNullable(byName.get(name)).orElseThrow(NotFoundException::new);
    }

    Form.Visit visit(Workspace workspace, Caller caller) {
        return new Form.Visit(workspace, caller, settings);
    }

    /** Tells a page which form it is of, and about whom. */
    static void introduce(ActForm form, String subject, Form.Visit visit, Model model) {
        model.addAttribute("form", form);
        model.addAttribute("subject", subject);
        model.addAttribute("subjectName", nameOf(form, subject, visit));
        model.addAttribute("subjectPage", form.place().pageOf(subject));
        model.addAttribute("section", form.place().section());
    }

    static String nameOf(ActForm form, String subject, Form.Visit visit) {
        return form.place()
                .naming()
                .of(subject, visit.workspace(), visit.caller().today(), visit.words())
                .orElseThrow(NotFoundException::new);
    }

    private static boolean applies(ActForm form, String subject, Form.Visit visit) {
        try {
            return !new Form(form, subject, visit).hasWrongAnswers();
        } catch (RefusedException e) {
            return false;
        }
    }
}
