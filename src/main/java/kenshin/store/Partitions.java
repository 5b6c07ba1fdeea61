package kenshin.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.stereotype.Component;

/** Runs one step over shares of its work: on all cores, or wherever a {@link Crew} takes them. */
@Component
public final class Partitions {
    private static final String AFTER = "range_after";
    private static final String UP_TO = "range_up_to";
    private static final int MIN_CHUNKS_PER_RANGE = 2;

    private final Batch batch;
    private Crew crew = new LocalCrew();

    /** The keys above {@code after}, up to and including {@code upTo}. */
    public record Range(String after, String upTo) {
        public static final Range ALL = new Range("", "~");

        public static Range of(StepExecution partition) {
            ExecutionContext context = partition.getExecutionContext();
            return new Range(context.getString(AFTER), context.getString(UP_TO));
        }

        private ExecutionContext toContext() {
            return new ExecutionContext(Map.of(AFTER, after, UP_TO, upTo));
        }
    }

    /** Whoever carries the shares out. */
    public interface Crew {
        /** How many ranges keep it busy. */
        int size();

        PartitionHandler handler(Run run, PartitionedWork work, Map<String, String> options, int ranges);
    }

    Partitions(Batch batch) {
        this.batch = batch;
    }

    public void handTo(Crew others) {
        crew = others;
    }

    /**
     * A step that shares the items out in ranges of about equal size.
     *
     * @param keyAhead the key of the item that many places after a key
     */
    public Step byRange(
            Run run,
            PartitionedWork work,
            Map<String, String> options,
            long items,
            BiFunction<String, Long, String> keyAhead) {
        long worthwhile = items / ((long) MIN_CHUNKS_PER_RANGE * Batch.chunkSize());
        int ranges = (int) Math.max(1, Math.min(crew.size(), worthwhile));
        return step(work, count -> ranges(count, items, keyAhead), crew.handler(run, work, options, ranges));
    }

    /** A step with a share for each key, which is the {@code upTo} of its range. */
    public Step byKey(Run run, PartitionedWork work, Map<String, String> options, Map<String, String> keysByName) {
        Map<String, ExecutionContext> shares = new LinkedHashMap<>();
        keysByName.forEach((name, key) -> shares.put(name, new Range(key, key).toContext()));
        return step(work, count -> shares, crew.handler(run, work, options, shares.size()));
    }

    private Step step(PartitionedWork work, Partitioner partitioner, PartitionHandler handler) {
        return batch.step(work.name())
                .partitioner(work.name(), partitioner)
                .partitionHandler(handler)
                .build();
    }

    /**
     * A restart asks again with the first attempt's count, keeps each range as it was stored, and forgets any name that
     * is not given back. So there are always exactly that many, empty or not.
     */
    private static Map<String, ExecutionContext> ranges(
            int count, long items, BiFunction<String, Long, String> keyAhead) {
        Map<String, ExecutionContext> ranges = new LinkedHashMap<>();
        String after = Range.ALL.after();
        for (int number = 1; number <= count; number++) {
            String upTo = number == count ? Range.ALL.upTo() : keyAhead.apply(after, items / count);
            ranges.put(Integer.toString(number), new Range(after, upTo).toContext());
            after = upTo;
        }
        return ranges;
    }
}
