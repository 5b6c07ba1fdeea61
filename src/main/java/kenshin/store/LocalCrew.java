package kenshin.store;

import java.util.Map;
import java.util.function.Function;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** Carries partitions out in this process, one on each core. */
final class LocalCrew implements Partitions.Crew {
    @Override
    public int size() {
        return Batch.THREADS;
    }

    @Override
    public PartitionHandler handler(Run run, PartitionedWork work, Map<String, String> options, int ranges) {

        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor(work.name() + "-");
        threads.setConcurrencyLimit(Batch.THREADS);
        TaskExecutorPartitionHandler handler =
                new TaskExecutorPartitionHandler(new RangeStep(work.name(), work.prepare(run, options)), threads);
        handler.setGridSize(ranges);

        return handler;
    }

    /** Each range gets a step, and so a reader, of its own. */
    private record RangeStep(String name, Function<Partitions.Range, Step> steps) implements Step {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public void execute(StepExecution execution) throws JobInterruptedException {
            steps.apply(Partitions.Range.of(execution)).execute(execution);
        }
    }
}
