package kenshin.intake;

import java.util.List;
import kenshin.core.Fault;
import kenshin.store.JobFailedException;

/**
 * The last net under the limits of each format: the heap or the stack ran out. The heap is shared, so this is a file's
 * fault only if no other was being read. Like any refusal, it is tried again by every run.
 */
final class Exhaustion {
    static final List<Fault> FAULTS = List.of(Fault.at(Fault.WHOLE_FILE, "intake.out_of_memory"));

    private Exhaustion() {}

    static boolean isCauseOf(JobFailedException failure) {
        return JobFailedException.find(failure, OutOfMemoryError.class).isPresent()
                || JobFailedException.find(failure, StackOverflowError.class).isPresent();
    }
}
