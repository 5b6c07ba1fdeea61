package kenshin.store;

import java.util.Map;
import java.util.function.Function;
import org.springframework.batch.core.step.Step;

/** Work that can be done in shares, by threads or by other machines. */
public interface PartitionedWork {
    /** Names the step, and lets a worker find this component. */
    String name();

    /** Builds each share's step from nothing but the arguments and the database, which is all that a worker has. */
    Function<Partitions.Range, Step> prepare(Run run, Map<String, String> options);
}
