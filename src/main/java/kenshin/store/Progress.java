package kenshin.store;

import java.nio.file.Path;
import kenshin.core.Message;

/** Watches long work go by. It may be called from several threads. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** The total is 0 where it is not known. */
    default void begin(Message task, long total) {}

    default void advance(long done) {}

    default void end() {}

    /** Hears every notice; the run's outcome keeps only the first few. */
    default void notice(Notice notice) {}

    /** Called inside the transaction that is being counted. */
    default void counted(Count what, long more) {}

    default void wrote(Path file) {}
}
