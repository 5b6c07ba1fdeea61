package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class FailuresTest {
    @Test
    void aConnectionThatBreaksInsideATransactionIsNamedAsTheCause() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL);
                Database database = kenshin.storage().openToWrite("test")) {
            Throwable failure = catchThrowable(() -> database.inTransaction(
                    () -> database.list("select pg_terminate_backend(pg_backend_pid())", row -> true)));

            assertThat(Failures.describe(failure).toString())
                    .startsWith("The database cannot be reached")
                    .contains("terminating connection due to administrator command");
        }
    }

    /** The timeout only turns a hang into a failure. */
    @OnBothDatabases
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void runningOutOfMemoryInABulkWriteRollsItBack(Installation kenshin) {
        try (Database database = kenshin.storage().openToWrite("test")) {
            Throwable failure = catchThrowable(() -> database.inTransaction(() ->
                    database.insert(new Table("holiday", "holiday"), List.of(1, 2), day -> {
                        if (day == 2) {
                            throw new OutOfMemoryError("Java heap space");
                        }
                        return Values.of(LocalDate.of(2030, 1, day));
                    })));

            assertThat(failure).isInstanceOf(OutOfMemoryError.class);
            assertThat(database.number("select count(*) from holiday")).isZero();
        }
    }
}
