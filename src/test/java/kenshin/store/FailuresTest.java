package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aConnectionThatBreaksInsideATransactionIsNamedAsTheCause() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL);
                Database database = kenshin.storage().openToWrite("test")) {
            Throwable failure = catchThrowable(() -> database.inTransaction(
                    () -> database.list("select pg_terminate_backend(pg_backend_pid())", row -> true)));

            assertThat(failure).hasRootCauseMessage("Connection is closed");
            assertThat(Failures.describe(failure).toString()).startsWith("The database cannot be reached");
        }
    }
}
