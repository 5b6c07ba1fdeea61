package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobInstanceAlreadyCompleteException;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.ChunkOrientedStepBuilder;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Builds steps that are always transactional, and starts a job or resumes it from its last chunk. */
@Component
public final class Batch {
    public static final int THREADS = Math.min(16, Runtime.getRuntime().availableProcessors());

    /** Well within the 2,500 of Spring Batch's column. */
    private static final int MAX_SUBJECT_CHARS = 1_000;

    /** Items per transaction. The property exists so that a test can cross chunk boundaries with little data. */
    public static int chunkSize() {
        return Integer.getInteger("kenshin.chunk-size", 2_000);
    }

    private final Database database;
    private final JobRepository repository;
    private final JobOperator operator;

    Batch(Database database, BatchConfiguration configuration) {
        this.database = database;
        this.repository = configuration.jobRepository();
        this.operator = configuration.jobOperator(repository);
    }

    @API(status = INTERNAL)
    public JobRepository repository() {
        return repository;
    }

    @API(status = INTERNAL)
    public JobOperator operator() {
        return operator;
    }

    public <I, O> ChunkOrientedStepBuilder<I, O> chunkStep(String name, int chunkSize) {
        return new ChunkOrientedStepBuilder<I, O>(name, repository, chunkSize)
                .transactionManager(database.transactions());
    }

    /** One transaction. A kill just after its commit makes it run again, so it must be harmless to repeat. */
    public Step singleStep(String name, Runnable work) {
        return step(name)
                .tasklet(
                        (contribution, context) -> {
                            work.run();
                            return RepeatStatus.FINISHED;
                        },
                        database.transactions())
                .build();
    }

    public StepBuilder step(String name) {
        return new StepBuilder(name, repository);
    }

    /**
     * Runs the steps in order, skipping whatever an earlier attempt at the same job finished.
     *
     * @param identity what makes this the same job as an earlier attempt
     * @param subject what the job works on, for people
     * @throws JobFailedException with the step's own exception as its cause
     */
    public void execute(Run run, String name, Map<String, ?> identity, String subject, List<Step> steps) {
        SimpleJobBuilder job = new JobBuilder(name, repository).start(steps.get(0));
        steps.stream().skip(1).forEach(job::next);
        try {
            JobExecution execution = operator.start(job.build(), parameters(run, identity, subject));
            if (execution.getStatus() != BatchStatus.COMPLETED) {
                throw new JobFailedException(name, execution.getAllFailureExceptions());
            }
        } catch (JobInstanceAlreadyCompleteException e) {
            return;
        } catch (JobExecutionException e) {
            throw new JobFailedException(name, List.of(e));
        } finally {
            run.progress().end();
        }
    }

    /**
     * Marks what a dead process left running as failed, so that it can be resumed; the caller holds the run lock.
     * Unlike {@link JobOperator#recover} this takes in UNKNOWN, the status after a commit with no answer: a step's
     * position commits with its rows, so the stored position is right either way.
     */
    public void recover() {
        database.inTransaction(() -> {
            for (String table : List.of("batch_step_execution", "batch_job_execution")) {
                database.update("""
                        update %s set status = 'FAILED', exit_code = 'FAILED', end_time = coalesce(last_updated, create_time)
                        where status not in ('COMPLETED', 'FAILED')""".formatted(table));
            }
            forgetStepsWithoutPosition();
        });
    }

    /**
     * Spring Batch commits a new attempt at a step before it copies the last attempt's position, or a partition's range,
     * into it. An attempt that died in between would hide them, and the step would start again from the top.
     */
    private void forgetStepsWithoutPosition() {
        for (long id : database.list(
                "select step_execution_id from batch_step_execution where status = 'FAILED' and commit_count = 0",
                row -> row.number("step_execution_id"))) {
            StepExecution step = repository.getStepExecution(id);
            if (step != null && step.getExecutionContext().isEmpty()) {
                repository.deleteStepExecution(step);
            }
        }
    }

    /** Whether an attempt at this run has started a job. */
    public boolean hasBegun(Run run) {
        return database.number(
                        "select count(*) from batch_job_execution_params where parameter_name = 'in_run' and parameter_value = ?",
                        Long.toString(run.id()))
                > 0;
    }

    /** As part of a job's identity, this resumes an attempt that failed and starts afresh after one that completed. */
    public long lastCompleted(String name) {
        return database.number("""
                select max(e.job_execution_id) from batch_job_execution e
                join batch_job_instance i on i.job_instance_id = e.job_instance_id
                where i.job_name = ? and e.status = 'COMPLETED'""", name);
    }

    private static JobParameters parameters(Run run, Map<String, ?> identity, String subject) {
        JobParametersBuilder parameters = new JobParametersBuilder()
                .addString("in_run", Long.toString(run.id()), false)
                .addString("subject", StringUtils.truncate(subject, MAX_SUBJECT_CHARS), false);
        identity.forEach((key, value) -> parameters.addString(key, value.toString()));
        return parameters.toJobParameters();
    }
}
