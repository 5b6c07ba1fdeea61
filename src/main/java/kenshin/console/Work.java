package kenshin.console;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import kenshin.core.Message;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Progress;
import org.jspecify.annotations.Nullable;

/** One piece of work in the background, as its page follows it. */
final class Work implements Progress {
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
    record State(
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
    }

    Work(Message title) {
        this.title = title;
    }

    synchronized State state() {
        long all = heard.values().stream().mapToLong(Long::longValue).sum();
        return new State(
                id, title, task, done, total, List.copyOf(notices), all - notices.size(), outcome, failure, againAt);
    }

    /** Where its user can start over if it is refused. */
    synchronized void offerAgainAt(String address) {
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
