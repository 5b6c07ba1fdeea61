package kenshin.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Finds files that are still being copied: those that change while they are watched for a moment. */
final class CopyWatch {
    private CopyWatch() {}

    /** Waits only as long as the youngest file needs to have been still for the whole of the given time. */
    static Set<InputFile> stillChanging(List<InputFile> files, Duration stillFor, Clock clock) {
        Map<InputFile, String> before = new HashMap<>();
        Duration wait = Duration.ZERO;
        for (InputFile file : files) {
            before.put(file, stateOf(file));
            Duration missing = stillFor.minus(ageOf(file, clock.instant()));
            wait = missing.compareTo(wait) > 0 ? missing : wait;
        }
        try {
            TimeUnit.MILLISECONDS.sleep(wait.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while watching the input folder", e);
        }
        return files.stream()
                .filter(file -> !stateOf(file).equals(before.get(file)))
                .collect(Collectors.toSet());
    }

    /** A time in the future, from a file server's clock, counts as now. */
    private static Duration ageOf(InputFile file, Instant now) {
        return savedAt(file)
                .filter(now::isAfter)
                .map(saved -> Duration.between(saved, now))
                .orElse(Duration.ZERO);
    }

    /** Empty if the file is gone. */
    static Optional<Instant> savedAt(InputFile file) {
        try {
            return Optional.of(Files.getLastModifiedTime(file.path()).toInstant());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static String stateOf(InputFile file) {
        return Files.exists(file.path()) ? Fingerprints.stampOf(file.path()) : "gone";
    }
}
