package kenshin.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.store.Count;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Progress;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.ui.Model;

/** One piece of work in the background, as its page follows it. */
@API(status = INTERNAL)
public final class BackgroundTask implements Progress {
    private static final int NOTICES_KEPT_PER_LEVEL = 200;

    private final String id = UUID.randomUUID().toString();
    private final Message title;
    private final List<Notice> notices = new ArrayList<>();
    private final Map<Notice.Level, Long> heard = new EnumMap<>(Notice.Level.class);
    private @Nullable Message task;
    private long total;
    private long done;
    private @Nullable Outcome outcome;
    private @Nullable RuntimeException failure;
    private @Nullable String againAt;

    /**
     * How it stands at one moment.
     *
     * @param total 0 where it is not known
     * @param unshown how many notices there were beyond those kept
     */
    public record State(
            String id,
            Message title,
            @Nullable Message task,
            long done,
            long total,
            List<Notice> notices,
            long unshown,
            @Nullable Outcome outcome,
            @Nullable RuntimeException failure,
            @Nullable String againAt) {

        public boolean running() {
            return outcome == null && failure == null;
        }

        /** An import bills nothing, so its page offers the next step. */
        public boolean leftRowsToBill() {
            return title.key().equals("console.command.import")
                    && outcome != null
                    && outcome.count(Count.ROWS_STORED) > 0;
        }

        public void describe(ValueFormat words, Model model) {
            model.addAttribute("work", this);
            model.addAttribute("failure", failure == null ? null : TroublePages.explain(failure, words));
            model.addAttribute("refresh", running() ? 1 : null);
        }
    }

    BackgroundTask(Message title) {
        this.title = title;
    }

    public synchronized State state() {
        long all = heard.values().stream().mapToLong(Long::longValue).sum();
        return new State(
                id, title, task, done, total, List.copyOf(notices), all - notices.size(), outcome, failure, againAt);
    }

    public String redirectToItsPage() {
        return "redirect:/work/" + id;
    }

    /** Where its user can start over if it is refused. */
    public synchronized void offerAgainAt(String address) {
        againAt = address;
    }

    synchronized void finish(Outcome result) {
        outcome = result;
    }

    synchronized void fail(RuntimeException cause) {
        failure = cause;
    }

    @Override
    public synchronized void begin(Message next, long items) {
        task = next;
        total = items;
        done = 0;
    }

    @Override
    public synchronized void advance(long more) {
        done += more;
    }

    @Override
    public synchronized void notice(Notice notice) {
        if (heard.merge(notice.level(), 1L, Long::sum) <= NOTICES_KEPT_PER_LEVEL) {
            notices.add(notice);
        }
    }
}
