package kenshin.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts the packaged jar on an installation, as a process of its own. It is for tests named *IT, which run after packaging. */
public final class Jar {
    public static final Path FILE = Path.of("target/kenshin.jar").toAbsolutePath();

    /** What jobs/speed-up.sh leaves. These tests start Java hundreds of times. */
    private static final Path SHARED_CLASSES = FILE.resolveSibling("kenshin.jsa");

    /** Makes a short run start sooner. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private final Installation installation;
    private final List<String> options =
            new ArrayList<>(List.of("@" + Path.of("java.options").toAbsolutePath(), QUICK_START));
    private final List<String> wrapper = new ArrayList<>();

    public Jar(Installation installation) {
        assertThat(FILE).as("the jar, which mvn package builds").exists();
        this.installation = installation;
        shareClasses();
        options.addAll(List.of("-XX:SharedArchiveFile=" + SHARED_CLASSES, "-Xlog:disable"));
    }

    /** Once for each build of the jar. The lock keeps the other test process waiting meanwhile. */
    private static synchronized void shareClasses() {
        try (FileChannel turn = FileChannel.open(FILE.resolveSibling("speed-up.lock"), CREATE, WRITE)) {
            turn.lock();
            if (SHARED_CLASSES.toFile().lastModified() < FILE.toFile().lastModified()) {
                try (Child script =
                        new Child(List.of("jobs/speed-up.sh"), Map.of("JAVA_HOME", System.getProperty("java.home")))) {
                    script.result().expect(0);
                }
                assertThat(SHARED_CLASSES).isNotEmptyFile();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Jar withJavaOption(String option) {
        options.add(option);
        return this;
    }

    public Jar withChunksOf(int items) {
        return withJavaOption("-Dkenshin.chunk-size=" + items);
    }

    /** Every write past that size of a file fails, as on a full disk. */
    public Jar withFilesOfAtMost(long bytes) {
        wrapper.addAll(List.of("sh", "-c", "ulimit -f " + bytes / 512 + " && exec \"$@\"", "sh"));
        return this;
    }

    /** Takes words as {@link Installation#run} does. The process has the real clock, so give {@code --today}. */
    public Child start(String words, String... more) {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-jar", FILE.toString()));
        Stream.concat(Stream.of(words.split(" ")), Stream.of(more))
                .map(word -> word.equals("INPUT") ? installation.input().toString() : word)
                .forEach(command::add);
        return new Child(command, installation.variables());
    }

    public Result run(String words, String... more) {
        try (Child child = start(words, more)) {
            return child.result();
        }
    }
}
