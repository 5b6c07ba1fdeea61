package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import kenshin.core.Language;
import kenshin.store.Notice.Level;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** One command at work: its business date, and what it has to report. */
public final class Run {
    private static final int NOTICES_KEPT_PER_LEVEL = 20;
    private static final int MAX_WITHHELD = 10_000;

    private final long id;
    private final LocalDate today;
    private final String operator;
    private final Language language;
    private final Progress progress;
    private final Map<Count, Long> counts = new EnumMap<>(Count.class);
    private final Map<Level, Long> noticesByLevel = new EnumMap<>(Level.class);
    private final List<Notice> notices = new ArrayList<>();
    private final Set<Path> files = new TreeSet<>();
    private @Nullable List<Notice> withheld;

    public Run(long id, LocalDate today, String operator, Language language, Progress progress) {
        this.id = id;
        this.today = today;
        this.operator = operator;
        this.language = language;
        this.progress = progress;
    }

    public long id() {
        return id;
    }

    public LocalDate today() {
        return today;
    }

    public String operator() {
        return operator;
    }

    /** The language of the reports that the run writes. */
    public Language language() {
        return language;
    }

    public Progress progress() {
        return progress;
    }

    /** Inside a transaction, this counts only once that commits. */
    public void count(Count what, long more) {
        progress.counted(what, more);
        if (!TransactionSynchronizationManager.isSynchronizationActive()) {
            add(what, more);
            return;
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                add(what, more);
            }
        });
    }

    public void say(String key, Object... arguments) {
        tell(Notice.of(Level.INFO, key, arguments));
    }

    public void warn(String key, Object... arguments) {
        tell(Notice.of(Level.WARNING, key, arguments));
    }

    /** Does the work, and tells what it had to say only after the notices that turn out to matter most. */
    @API(status = INTERNAL)
    public void leadWith(Supplier<List<Notice>> lead, Runnable work) {
        synchronized (this) {
            withheld = new ArrayList<>();
        }
        List<Notice> first = List.of();
        try {
            work.run();
            first = lead.get();
        } finally {
            release(first);
        }
    }

    public synchronized void tell(Notice notice) {
        if (withheld != null) {
            // The process may be killed before this is told.
            LoggerFactory.getLogger(Run.class).info("{}", notice.text(Language.EN));
            withheld.add(notice);
            if (withheld.size() == MAX_WITHHELD) {
                release(List.of());
            }
            return;
        }
        if (noticesByLevel.merge(notice.level(), 1L, Long::sum) <= NOTICES_KEPT_PER_LEVEL) {
            notices.add(notice);
        }
        progress.notice(notice);
    }

    public synchronized void wrote(Path file) {
        if (files.add(file)) {
            progress.wrote(file);
        }
    }

    public synchronized Outcome outcome() {
        return new Outcome(
                id, today, new EnumMap<>(counts), List.copyOf(notices), Map.copyOf(noticesByLevel), List.copyOf(files));
    }

    private synchronized void release(List<Notice> first) {
        List<Notice> rest = withheld == null ? List.of() : withheld;
        withheld = null;
        first.forEach(this::tell);
        rest.forEach(this::tell);
    }

    private synchronized void add(Count what, long more) {
        if (more != 0) {
            counts.merge(what, more, Long::sum);
        }
    }
}
