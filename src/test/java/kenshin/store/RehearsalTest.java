package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.RefusedException;
import org.junit.jupiter.api.Test;

class RehearsalTest {
    @OnBothDatabases
    void oneThatTakesTooLongIsGivenUpAndLeavesNothing(Installation kenshin) {
        try (Database database = kenshin.storage().openToWrite(Rehearsal.COMMAND)) {
            Approvals approvals = new Approvals(database);
            assertThatThrownBy(() -> new Rehearsal(database).undone(Duration.ofSeconds(1), () -> {
                        for (int step = 0; step < 100; step++) {
                            approvals.requireFor(List.of("refund"));
                            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
                        }
                        return true;
                    }))
                    .isInstanceOf(RefusedException.class);
            assertThat(approvals.kindsInForce()).isEmpty();
        }
    }

    @Test
    void aRunWaitsForAPreviewAFormAndAHolderThatIsLeavingButNotForAnotherRun() {
        Deque<String> holders =
                new ArrayDeque<>(List.of("preview pid=1", "", "console pid=1", "nightly pid=2", "import pid=3"));
        assertThatThrownBy(() -> Rehearsal.waitedOut(() -> {
                    throw new LockedException(holders.pop());
                }))
                .hasMessageContaining("nightly");
    }
}
