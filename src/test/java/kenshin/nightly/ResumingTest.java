package kenshin.nightly;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.springframework.batch.core.repository.JobRepository;

/** A run loses its database inside a chunk, and is then resumed. */
class ResumingTest {
    private static final int CHUNK = 4;

    @OnBothDatabases
    void anImportGoesOnFromItsLastChunk(Installation kenshin) {
        Installation twin = Members.billed(kenshin).twin();
        twin.nightly("2024-05-10").expect(0);
        Members.read(twin, "2024-06-10").nightly("2024-06-10").expect(0);

        Members.read(kenshin, "2024-06-10").withChunksOf(CHUNK).failingAt("Importing", 4);
        assertThat(kenshin.nightly("2024-06-10").expect(1).err()).contains("The database cannot be reached");
        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT);
        kenshin.run("rerun").expect(0);

        assertThat(readByLastAttempt(kenshin, 2, "load")).isEqualTo(Members.COUNT - 3 * CHUNK);
        assertThat(kenshin.books()).isEqualTo(twin.books());
    }

    @OnBothDatabases
    void billingGoesOnInThePartitionThatFailed(Installation kenshin) {
        Installation twin = Members.of(kenshin).twin();
        twin.nightly("2024-05-10").expect(0);

        kenshin.withChunksOf(CHUNK)
                .failingAt("Billing", 3)
                .nightly("2024-05-10")
                .expect(1);
        int issued = kenshin.export("invoices").size();
        assertThat(issued).isBetween(2 * CHUNK, Members.COUNT - 1);
        assertThat(kenshin.nightly("2024-05-10").expect(0).out()).contains("Resuming run 1.");

        assertThat(readByLastAttempt(kenshin, 1, "bill")).isEqualTo(Members.COUNT - issued);
        assertThat(kenshin.books()).isEqualTo(twin.books());
    }

    @OnBothDatabases
    void aBankFileGoesOnFromItsLastChunkAndHasNoNameUntilThen(Installation kenshin) {
        Installation twin = Members.billed(kenshin).twin();
        twin.nightly("2024-05-10").expect(0);
        twin.run("debit --date 2024-06-27").expect(0);

        // Too few chunks for a second partition, so the third is known to be the one that fails.
        kenshin.withChunksOf(6).failingAt("Writing", 3);
        kenshin.run("debit --date 2024-06-27").expect(1);
        assertThat(kenshin.bankFiles()).isEmpty();
        kenshin.run("rerun 2").expect(0);

        assertThat(readByLastAttempt(kenshin, 2, "debit")).isEqualTo(Members.COUNT / 2 - 2 * 6);
        assertThat(kenshin.books()).containsKey(Members.HOKKAIDO_FILE).isEqualTo(twin.books());
    }

    @OnBothDatabases
    void aRebillGoesOnUnderItsOwnDate(Installation kenshin) {
        Installation twin = Members.billed(kenshin).twin();
        twin.nightly("2024-05-10").expect(0);
        withLevyChanged(twin).run("rebill --month 2024-05 --reason levy").expect(0);

        stopRebill(kenshin);
        kenshin.on("2024-05-13").run("rerun").expect(0);

        assertThat(readByLastAttempt(kenshin, 3, "rebill")).isEqualTo(Members.COUNT - 2 * CHUNK);
        assertThat(kenshin.export("invoices")).hasSize(2 * Members.COUNT);
        assertThat(kenshin.books()).isEqualTo(twin.books());
    }

    /** Spring Batch records a new attempt at a partition first, and gives it its range and position afterwards. */
    @OnBothDatabases
    void anAttemptThatDiedAsItBeganHidesNoRange(Installation kenshin) {
        Members.of(kenshin).withChunksOf(Members.COUNT / 2).failingAt("Billing", 2);
        kenshin.nightly("2024-05-10").expect(1);
        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            JobRepository repository = workspace.get(JobRepository.class);
            repository.createStepExecution(
                    "bill:1", repository.getLastJobExecution(repository.getLastJobInstance("bill")));
        }

        kenshin.run("rerun").expect(0);

        assertThat(readByLastAttempt(kenshin, 1, "bill")).isEqualTo(Members.COUNT / 2);
        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT);
    }

    /** By then the reader has moved its position past a chunk that is rolled back. */
    @OnBothDatabases
    void aChunkThatFailsAtItsVeryEndIsNotSkipped(Installation kenshin) {
        Installation twin = Members.of(kenshin).twin();
        twin.nightly("2024-05-10").expect(0);
        twin.run("debit --date 2024-06-27").expect(0);

        for (String command : List.of("nightly --input INPUT", "debit --date 2024-06-27")) {
            kenshin.run("import --input INPUT").expect(0);
            kenshin.tamper("alter table batch_step_execution add constraint fails"
                    + " check (status <> 'STARTED' or read_count <> " + 2 * CHUNK + ")");
            kenshin.withChunksOf(CHUNK).run(command).expect(1);
            kenshin.tamper("alter table batch_step_execution drop constraint fails");
            kenshin.run(command).expect(0);
        }

        assertThat(kenshin.books()).isEqualTo(twin.books());
    }

    @OnBothDatabases
    void everyNightWarnsOfAHalfDoneRebillUntilAnotherFinishesIt(Installation kenshin) {
        stopRebill(Members.billed(kenshin));

        assertThat(kenshin.nightly("2024-05-11").err())
                .contains("Run 3 stopped with only some invoices corrected", "rebill --month 2024-05 --reason levy");
        assertThat(kenshin.run("rerun 3").expect(2).err()).contains("cannot go on under its old date");
        kenshin.run("rebill --month 2024-05 --contract M01 --reason one").expect(0);
        assertThat(kenshin.nightly("2024-05-12").err()).contains("Run 3 stopped");
        kenshin.run("rebill --month 2024-05 --reason again").expect(0);

        assertThat(kenshin.nightly("2024-05-13").expect(0).err()).isEmpty();
        assertThat(kenshin.export("invoices")).hasSize(2 * Members.COUNT);
    }

    @OnBothDatabases
    void theNextNightMakesAFailedOneGoodAndMentionsTheRowsThatItRejected(Installation kenshin) {
        Members.of(kenshin).edit("readings/2024-05-10.csv", ",240", ",many");
        kenshin.withChunksOf(CHUNK)
                .failingAt("Billing", 1)
                .nightly("2024-05-10")
                .expect(1);

        assertThat(kenshin.nightly("2024-05-11").expect(3).err()).contains("had rejected rows, which still wait: 1");

        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT - 1);
        assertThat(kenshin.run("runs").out()).contains("made good by a later run");
        assertThat(kenshin.run("rerun").expect(0).out()).contains("There is nothing to resume.");
        kenshin.nightly("2024-05-12").expect(0);
    }

    @OnBothDatabases
    void aNightThatCorrectsThoseRowsDoesNotSayThatTheyWait(Installation kenshin) {
        Members.of(kenshin).edit("readings/2024-05-10.csv", ",240", ",many");
        kenshin.failingAt("Billing", 1).nightly("2024-05-10").expect(1);
        assertThat(kenshin.run("rerun").expect(3).err()).contains("readings/2024-05-10.csv:41");
        kenshin.edit("readings/2024-05-10.csv", ",many", ",240");
        Members.read(kenshin, "2024-06-10").edit("readings/2024-06-10.csv", ",239", ",many");
        kenshin.failingAt("Billing", 1).nightly("2024-06-10").expect(1);

        kenshin.edit("readings/2024-06-10.csv", ",many", ",239");

        assertThat(kenshin.nightly("2024-06-11").expect(0).err()).doesNotContain("still wait");
        assertThat(kenshin.export("invoices")).hasSize(2 * Members.COUNT);
    }

    @OnBothDatabases
    void aNewFileBetweenTwoAttemptsLoadsNoRowTwice(Installation kenshin) {
        Installation twin = Members.of(kenshin).twin();
        Members.read(twin, "2024-06-10").nightly("2024-06-10").expect(0);

        kenshin.withChunksOf(CHUNK)
                .failingAt("Importing", 6)
                .nightly("2024-06-10")
                .expect(1);
        Members.read(kenshin, "2024-06-10").nightly("2024-06-10").expect(0);

        assertThat(kenshin.books()).isEqualTo(twin.books());
    }

    @OnBothDatabases
    void aFileThatChangesBetweenTwoAttemptsIsReadAfresh(Installation kenshin) {
        Members.read(Members.billed(kenshin), "2024-06-10").withChunksOf(CHUNK);
        kenshin.failingAt("Importing", 4).nightly("2024-06-10").expect(1);

        kenshin.edit("readings/2024-06-10.csv", ",201\n", ",177\n");

        assertThat(kenshin.run("rerun").expect(0).err()).contains("That half was dropped.");
        assertThat(kenshin.export("invoices --month 2024-06"))
                .hasSize(Members.COUNT)
                .filteredOn(invoice -> invoice.get("contract_id").equals("M01"))
                .extracting(invoice -> invoice.get("kwh"))
                .containsExactly("177");
    }

    @OnBothDatabases
    void runsShowsTheStepsTheCauseAndTheWayOn(Installation kenshin) {
        Members.billed(kenshin).withChunksOf(CHUNK).failingAt("Writing", 3);
        kenshin.nightly("2024-06-20").expect(1);

        assertThat(kenshin.run("runs").expect(0).out())
                .containsPattern("2 +nightly +2024-06-20 +2024-06-20 02:00 +0 +tester +failed")
                .containsPattern("1 +nightly +2024-05-10 .* done")
                .containsPattern("debit +" + Members.HOKKAIDO_FILE + " +records +FAILED")
                .contains("The test pulled the plug", "kenshin rerun 2");
        assertThat(kenshin.run("runs 1").expect(0).out())
                .containsPattern("bill +COMPLETED +40 +40 +0")
                .doesNotContain("rerun");
        assertThat(kenshin.run("rerun 9").expect(2).err()).contains("There is no run 9.");
        assertThat(kenshin.on("2024-06-24").run("rerun").expect(0).err())
                .contains("goes on under its own date, 2024-06-20, but today is 2024-06-24");
    }

    @OnBothDatabases
    void aRunThatNeverSaidHowItEndedIsShownAsKilledAndResumed(Installation kenshin) {
        Members.of(kenshin).withChunksOf(CHUNK).failingAt("Billing", 3).nightly("2024-05-10");
        kenshin.tamper("update run set status = 'running', ended_at = null, failure = null");
        kenshin.tamper("update batch_job_execution set status = 'UNKNOWN', end_time = null where status = 'FAILED'");
        kenshin.tamper("update batch_step_execution set status = 'STARTED', end_time = null where status = 'FAILED'");

        assertThat(kenshin.run("runs").out()).contains("killed", "KILLED", "The process ended", "kenshin rerun 1");
        kenshin.run("rerun").expect(0);

        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT);
    }

    private static Installation withLevyChanged(Installation kenshin) {
        kenshin.edit("rates/levy.csv", "3.49", "3.59")
                .run("import --input INPUT")
                .expect(0);
        return kenshin;
    }

    private static void stopRebill(Installation kenshin) {
        withLevyChanged(kenshin).withChunksOf(CHUNK).failingAt("Rebilling", 3);
        kenshin.run("rebill --month 2024-05 --reason levy").expect(1);
    }

    /** How much the step that failed read when it was run again. */
    private static long readByLastAttempt(Installation kenshin, long run, String job) {
        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            List<Runs.Step> steps = workspace.get(Runs.class).steps(run).stream()
                    .filter(step -> step.job().equals(job) && !step.name().equals(job))
                    .toList();
            String failed = steps.stream()
                    .filter(step -> step.status().equals("FAILED"))
                    .findFirst()
                    .orElseThrow()
                    .name();
            return steps.stream()
                    .filter(step -> step.name().equals(failed) && step.status().equals("COMPLETED"))
                    .mapToLong(Runs.Step::read)
                    .sum();
        }
    }
}
