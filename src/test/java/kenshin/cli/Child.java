package kenshin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that a test has started. Closing it kills it. */
public final class Child implements AutoCloseable {
    public static final int KILLED = 128 + 9;
    public static final int TERMINATED = 128 + 15;

    /** Only there so that a hung process fails its test. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Duration POLL = Duration.ofMillis(2);

    private final Process process;
    private final Capture out;
    private final Capture err;

    /** Of kenshin's own variables it gets only those given, so that a test never finds a developer's database. */
    public Child(List<String> command, Map<String, String> variables) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("KENSHIN_") || name.startsWith("LC_"));
        builder.environment().putAll(variables);
        try {
            process = builder.start();
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out = new Capture(process.getInputStream());
        err = new Capture(process.getErrorStream());
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Both streams so far. */
    public String text() {
        return out.soFar() + err.soFar();
    }

    /** Returns when the condition holds, or with false when the process has ended first. */
    public boolean runsUntil(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (process.isAlive()) {
            if (condition.getAsBoolean()) {
                return true;
            }
            if (System.nanoTime() > deadline) {
                throw new AssertionError("The process hangs after:\n" + text() + threadDump());
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        return false;
    }

    public boolean runsFor(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        return runsUntil(() -> System.nanoTime() >= end);
    }

    /** SIGKILL. The handle, unlike the process, leaves the streams open to be read. */
    public Result kill() {
        process.toHandle().destroyForcibly();
        return result();
    }

    /** SIGTERM. */
    public Result terminate() {
        process.toHandle().destroy();
        return result();
    }

    /** Waits for the end. */
    public Result result() {
        runsUntil(() -> false);
        return new Result(process.exitValue(), out.whole(), err.whole());
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        kill();
    }

    private String threadDump() {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try (Child dump = new Child(List.of(jcmd, Long.toString(pid()), "Thread.print"), Map.of())) {
            dump.runsFor(Duration.ofMinutes(1));
            return dump.text();
        }
    }

    /** Reads a pipe on a thread of its own, so that the process never waits to write. */
    private static final class Capture {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final CompletableFuture<Void> copied;

        Capture(InputStream pipe) {
            copied = CompletableFuture.runAsync(() -> copy(pipe), work -> new Thread(work).start());
        }

        String soFar() {
            return bytes.toString(UTF_8);
        }

        String whole() {
            copied.join();
            return soFar();
        }

        private void copy(InputStream pipe) {
            try (pipe) {
                pipe.transferTo(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
