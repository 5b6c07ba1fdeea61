package kenshin.console.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import kenshin.console.view.ShownResults;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.nightly.Caller;
import kenshin.nightly.Operations;
import kenshin.nightly.Workspace;
import kenshin.store.Approvals;
import kenshin.store.Audit;
import kenshin.store.Change;
import kenshin.store.Notice;
import kenshin.store.Progress;
import kenshin.store.Run;
import tools.jackson.databind.json.JsonMapper;

/** Keeps an act back until another operator has seen the same effect and approved it. */
record SecondPerson(Form.Visit visit) {
    static boolean isNeededFor(Form form) {
        return form.sensitive()
                .filter(kind -> form.get(Approvals.class).kindsInForce().contains(kind.code()))
                .isPresent();
    }

    List<Notice> ask(ActForm form, String subject, Map<String, String> answers, String reason, String seal) {
        Caller caller = visit.caller();
        Approvals.Request request = new Approvals.Request(
                UUID.randomUUID().toString(),
                form.name(),
                subject,
                JsonMapper.shared().writeValueAsString(new TreeMap<>(answers)),
                seal,
                caller.language(),
                caller.operator(),
                caller.today(),
                reason);
        if (!standsAsAsked(form, request)) {
            throw new RefusedException("desk.changed");
        }
        if (approvals().waiting().stream()
                .anyMatch(other -> other.seal().equals(seal) && other.answers().equals(request.answers()))) {
            throw new RefusedException("approval.waits_already");
        }
        return note(
                new Change(
                        "approval-ask",
                        subjectOf(form, request),
                        Message.of("approval.asked"),
                        () -> approvals().add(request)),
                reason);
    }

    /** Gives what a handler returns. The request goes in the act's own transaction. */
    String approve(ActForm declaration, Approvals.Request request) {
        String approver = visit.caller().operator();
        if (isOwn(request)) {
            throw new RefusedException("approval.own");
        }
        if (!standsAsAsked(declaration, request)) {
            throw new RefusedException("approval.changed");
        }
        Form form = formOf(declaration, request);
        Effect effect = Effect.of(form, answersOf(request), visit);
        Act approved = new Approved(effect.act(), () -> {
            approvals().remove(request);
            visit.workspace()
                    .get(Audit.class)
                    .record(approver, "approval-grant", subjectOf(declaration, request), request.reason());
        });
        return ShownResults.redirect(
                form.resultPage(),
                Effect.confirm(declaration, effect.act(), approved, request.reason(), effect.seal(), visit));
    }

    /** The asker withdraws; anyone else declines. */
    List<Notice> drop(ActForm form, Approvals.Request request, String reason) {
        Runnable remove = () -> approvals().remove(request);
        return note(
                isOwn(request)
                        ? new Change(
                                "approval-withdraw", subjectOf(form, request), Message.of("approval.withdrawn"), remove)
                        : new Change(
                                "approval-decline", subjectOf(form, request), Message.of("approval.declined"), remove),
                reason);
    }

    /** In this visitor's language; empty if it is no longer the one that was asked for. */
    Optional<Effect> effectOf(ActForm form, Approvals.Request request) {
        return standsAsAsked(form, request)
                ? Optional.of(Effect.of(formOf(form, request), answersOf(request), visit))
                : Optional.empty();
    }

    boolean isOwn(Approvals.Request request) {
        return request.asker().equalsIgnoreCase(visit.caller().operator());
    }

    /** Some messages hold words, so the seal is worked out as the asker. */
    private boolean standsAsAsked(ActForm declaration, Approvals.Request request) {
        Form.Visit asker = new Form.Visit(
                visit.workspace(),
                new Caller(request.asker(), visit.caller().today(), request.language(), Progress.NONE),
                visit.settings());
        try {
            Effect now = Effect.of(new SecondPerson(asker).formOf(declaration, request), answersOf(request), asker);
            return !now.results().isEmpty() && now.seal().equals(request.seal());
        } catch (RefusedException e) {
            return false;
        }
    }

    private Form formOf(ActForm declaration, Approvals.Request request) {
        return new Form(declaration, request.subject(), visit, answersOf(request));
    }

    private static Map<String, String> answersOf(Approvals.Request request) {
        return JsonMapper.shared().readTree(request.answers()).properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, answer -> answer.getValue().asString()));
    }

    private String subjectOf(ActForm form, Approvals.Request request) {
        return visit.words().text("approval.subject", form.title(), request.subject(), request.asker());
    }

    private List<Notice> note(Change change, String reason) {
        return visit.workspace()
                .get(Operations.class)
                .act(visit.caller(), run -> visit.workspace().get(Audit.class).commit(run, List.of(change), reason))
                .notices();
    }

    private Approvals approvals() {
        return visit.workspace().get(Approvals.class);
    }

    /** The act, with one more thing stored before its first change. */
    private record Approved(Act act, Runnable first) implements Act {
        @Override
        public List<Change> plan(Workspace workspace, Run run, String reason) {
            List<Change> changes = new ArrayList<>(act.plan(workspace, run, reason));
            Change head = changes.get(0);
            changes.set(0, new Change(head.action(), head.subject(), head.result(), () -> {
                first.run();
                head.write().run();
            }));
            return changes;
        }

        @Override
        public void followUp(Workspace workspace, Run run) {
            act.followUp(workspace, run);
        }

        @Override
        public boolean needsAnOpenMonth() {
            return act.needsAnOpenMonth();
        }
    }
}
