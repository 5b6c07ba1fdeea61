package kenshin.console.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.store.Notice;
import kenshin.store.Progress;

/**
 * What an act would do, for the answers given.
 *
 * @param working what the act has to say on the way
 * @param results what it will say once it is done; none if it has been done already
 */
record Effect(Act act, List<Answer> answers, List<Notice> working, List<Message> results, String seal) {
    /** A field and its answer, as it was understood. */
    record Answer(Message label, String words) {}

    /** Throws a {@link RefusedException} if an answer is wrong, or the act cannot be done. */
    static Effect of(Form form, Map<String, String> typed, Form.Visit visit) {
        Act act = form.actFor(typed);
        Heard heard = new Heard();
        Desk.Preview preview = new Desk(visit.workspace(), visit.caller().followedBy(heard)).preview(act);
        EntryNames names = new EntryNames(visit.workspace(), visit.words());
        return new Effect(
                act,
                form.fields().stream()
                        .flatMap(field ->
                                field
                                        .inWords(visit.words())
                                        .map(words -> new Answer(field.view().label(), words))
                                        .stream())
                        .toList(),
                names.in(heard.notices().stream()
                        .filter(notice -> !notice.message().key().equals("desk.would"))
                        .toList()),
                preview.results().stream().map(names::in).toList(),
                preview.seal());
    }

    /** Carries the act out if it is still as the seal has it, and gives what there is to tell. */
    static List<Notice> confirm(ActForm form, Act act, String reason, String seal, Form.Visit visit) {
        return confirm(form, act, act, reason, seal, visit);
    }

    /** The same, where the desk is given the act in a wrapping. */
    static List<Notice> confirm(ActForm form, Act act, Act wrapped, String reason, String seal, Form.Visit visit) {
        Heard heard = new Heard();
        new Desk(visit.workspace(), visit.caller().followedBy(heard)).confirm(wrapped, reason, seal);
        form.afterwards(new Desk(visit.workspace(), visit.caller()), act, reason)
                .forEach(heard::notice);
        return new EntryNames(visit.workspace(), visit.words()).in(heard.notices());
    }

    /** An outcome keeps fewer notices than 36 instalments make. */
    private static final class Heard implements Progress {
        private static final int KEPT = 200;

        private final Deque<Notice> latest = new ArrayDeque<>();
        private long dropped;

        @Override
        public void notice(Notice notice) {
            latest.add(notice);
            if (latest.size() > KEPT) {
                latest.removeFirst();
                dropped++;
            }
        }

        List<Notice> notices() {
            Stream<Notice> gap =
                    dropped == 0 ? Stream.empty() : Stream.of(Notice.of(Notice.Level.WARNING, "form.unshown", dropped));
            return Stream.concat(gap, latest.stream()).toList();
        }
    }
}
