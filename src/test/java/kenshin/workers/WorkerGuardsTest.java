package kenshin.workers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.core.Language;
import kenshin.store.Database;
import kenshin.store.ExplainedFailure;
import org.junit.jupiter.api.Test;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.messaging.support.GenericMessage;

class WorkerGuardsTest {
    private static final Assignment ANY =
            new Assignment("bill", Map.of(), 1, LocalDate.of(2024, 6, 10), "tester", Language.EN, "");
    private static final AtomicBoolean WAS_READ = new AtomicBoolean();

    @Test
    void aWriteAfterTheLeaseHasPassedOnIsRolledBack() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL);
                Database database = kenshin.storage().openToRead()) {
            Leases leases = new Leases(database);
            leases.offer(List.of(7L), ANY);
            Leases.Lease lease = leases.claim(7, "first").orElseThrow();
            assertThat(leases.claim(7, "second")).isEmpty();
            Runnable write = () -> database.update("insert into holiday values (current_date)");

            assertThatThrownBy(() -> database.fenced(
                            leases.fence(lease),
                            () -> database.inTransaction(() -> {
                                write.run();
                                // From another connection, and without ending this one's session: the fence alone must
                                // hold.
                                CompletableFuture.runAsync(
                                                () -> database.update("update worker_lease set token = 'successor'"))
                                        .join();
                            })))
                    .isInstanceOf(ExplainedFailure.class);
            assertThatThrownBy(() -> database.fenced(leases.fence(lease), () -> database.inTransaction(write)))
                    .hasRootCauseInstanceOf(ExplainedFailure.class);

            assertThat(database.number("select count(*) from holiday")).isZero();
        }
    }

    @Test
    void aMessageOfAnyOtherClassIsDroppedUnread() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL);
                Database database = kenshin.storage().openToRead()) {
            RequestChannel channel = new RequestChannel(database);
            channel.template().send(new GenericMessage<>(new Stranger()));
            channel.send(new StepExecutionRequest("bill", 7));

            assertThat(channel.receive()).isEmpty();
            assertThat(WAS_READ).isFalse();
            assertThat(channel.receive())
                    .map(StepExecutionRequest::getStepExecutionId)
                    .contains(7L);
        }
    }

    @Test
    void workersNeedPostgresqlAndADatabaseOfTheirVersion() throws IOException {
        try (Installation embedded = new Installation(DatabaseKind.H2);
                Installation empty = new Installation(DatabaseKind.POSTGRESQL)) {
            assertThat(embedded.run("worker").expect(2).err()).contains("KENSHIN_DB_URL");
            assertThat(embedded.run("bill --workers").expect(2).err()).contains("KENSHIN_DB_URL");
            assertThat(empty.run("worker").expect(2).err()).contains("a worker never changes that");
        }
    }

    private static final class Stranger implements Serializable {
        private void readObject(ObjectInputStream in) {
            WAS_READ.set(true);
        }
    }
}
