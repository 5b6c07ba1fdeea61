package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class OneWriteAtATimeTest {
    private static final CountDownLatch WRITING = new CountDownLatch(1);
    private static final CountDownLatch MAY_FINISH = new CountDownLatch(1);

    /** H2 calls this in the middle of a statement. */
    public static int pause() throws InterruptedException {
        WRITING.countDown();
        MAY_FINISH.await();
        return 1;
    }

    @Test
    void nothingIsCommittedWhileAnotherThreadIsInsideAWrite(@TempDir Path home) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try (Database database = new Storage(new Home(home), null).openToWrite("test")) {
            database.update("create alias pause for '" + getClass().getName() + ".pause'");
            database.update("create table marks (mark integer)");
            Future<?> first = threads.submit(() -> database.update("insert into marks values (pause())"));
            WRITING.await();
            Future<?> second = threads.submit(() -> database.update("insert into marks values (2)"));
            try {
                assertThatThrownBy(() -> second.get(1, TimeUnit.SECONDS)).isInstanceOf(TimeoutException.class);
            } finally {
                MAY_FINISH.countDown();
            }

            first.get();
            second.get();
            assertThat(database.number("select sum(mark) from marks")).isEqualTo(3);
        } finally {
            threads.shutdown();
        }
    }
}
