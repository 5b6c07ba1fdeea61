package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.intake.InputFile;
import kenshin.intake.InputFolder;
import kenshin.store.Home;

/** The demo's input folder, into which each sample file comes on the date that its name gives. */
final class SampleInbox {
    private static final Pattern DATE = Pattern.compile("^(?:W51220)?([0-9]{4})-?([0-9]{2})-?([0-9]{2})");

    private final Path folder;
    private final Path coming;
    private final SortedMap<LocalDate, List<Path>> arrivals = new TreeMap<>();

    SampleInbox(Home home) throws IOException {
        folder = home.root().resolve("input");
        coming = home.root().resolve(".coming");
        SampleFiles.copyTo(folder);
        Files.createDirectories(folder.resolve("bank"));
        Files.createDirectories(coming);
        // Nothing is copying these files, so no night need wait for them to settle.
        Files.writeString(folder.resolve("settings.yaml"), "import: {settle_seconds: 0}\n", UTF_8);
        for (InputFile file : InputFolder.scan(folder).files()) {
            Matcher date = DATE.matcher(file.path().getFileName().toString());
            if (date.find()) {
                arrivals.computeIfAbsent(
                                LocalDate.parse(date.replaceFirst("$1-$2-$3").substring(0, 10)),
                                day -> new ArrayList<>())
                        .add(file.path());
                Files.move(file.path(), waitingPlace(file.path()));
            }
        }
    }

    Path folder() {
        return folder;
    }

    Optional<LocalDate> nextArrival() {
        return arrivals.keySet().stream().findFirst();
    }

    void deliver(LocalDate day) throws IOException {
        for (Path file : arrivals.getOrDefault(day, List.of())) {
            Files.move(waitingPlace(file), file);
        }
        arrivals.remove(day);
        if (arrivals.isEmpty()) {
            Files.deleteIfExists(coming);
        }
    }

    private Path waitingPlace(Path file) {
        return coming.resolve(folder.relativize(file).toString().replaceAll("[/\\\\]", "-"));
    }
}
