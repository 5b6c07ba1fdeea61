package kenshin.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.stereotype.Component;

/** Runs one step over ranges of keys, on all cores. */
@Component
public final class Partitions {
    private static final String AFTER = "range_after";
    private static final String UP_TO = "range_up_to";
    private static final int MIN_CHUNKS_PER_RANGE = 2;

    private final Batch batch;

    /** The keys above {@code after}, up to and including {@code upTo}. */
    public record Range(String after, String upTo) {
        public static final Range ALL = new Range("", "~");
    }

    Partitions(Batch batch) {
        this.batch = batch;
    }

    /**
     * A step that shares the items out in ranges of about equal size.
     *
     * @param keyAhead the key of the item that many places after a key
     * @param worker builds the step for one range, with a reader of its own
     */
    public Step step(String name, long items, BiFunction<String, Long, String> keyAhead, Function<Range, Step> worker) {
        long worthwhile = items / ((long) MIN_CHUNKS_PER_RANGE * Batch.chunkSize());
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor(name + "-");
        threads.setConcurrencyLimit(Batch.THREADS);
        return batch.step(name)
                .partitioner(name, count -> ranges(count, items, keyAhead))
                .gridSize((int) Math.max(1, Math.min(Batch.THREADS, worthwhile)))
                .step(new RangeStep(name, worker))
                .taskExecutor(threads)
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
            ranges.put(Integer.toString(number), new ExecutionContext(Map.of(AFTER, after, UP_TO, upTo)));
            after = upTo;
        }
        return ranges;
    }

    private record RangeStep(String name, Function<Range, Step> worker) implements Step {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public void execute(StepExecution execution) throws JobInterruptedException {
            ExecutionContext context = execution.getExecutionContext();
            worker.apply(new Range(context.getString(AFTER), context.getString(UP_TO)))
                    .execute(execution);
        }
    }
}
