package kenshin.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import kenshin.sample.Generator;
import kenshin.sample.SampleBank;
import org.springframework.util.FileSystemUtils;

/** Generated input whose readings are kept back until they are delivered. */
final class Workload implements AutoCloseable {
    static final YearMonth JUNE = YearMonth.of(2024, 6);

    /** The cut-off of June's bills. */
    static final LocalDate CUT_OFF = LocalDate.of(2024, 7, 5);

    private final Path root;

    /** All retailers debit on the 12th of the next month, so that one night writes every bank file. */
    Workload(Path scratch, int contracts, YearMonth firstMonth, int months, Generator.Usage usage) throws IOException {
        root = Files.createTempDirectory(scratch, "input-");
        new Generator(new Generator.Options(1, contracts, firstMonth, months, usage)).writeTo(input());
        for (Path tariff : filesIn(input().resolve("tariffs"))) {
            String terms = "payment: {months_after: 1, day: 12, lead_business_days: 5}";
            Files.writeString(tariff, Files.readString(tariff, UTF_8).replaceFirst("(?m)^payment:.*", terms), UTF_8);
        }
        Files.writeString(input().resolve("settings.yaml"), "import: {settle_seconds: 0}\n", UTF_8);
        Files.move(input().resolve("readings"), root.resolve("coming"));
        Files.createDirectories(input().resolve("readings"));
        Files.createDirectories(input().resolve("bank"));
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    Path input() {
        return root.resolve("input");
    }

    /** The reading files whose names start so. */
    void deliver(String prefix) throws IOException {
        for (Path file : filesIn(root.resolve("coming"))) {
            if (file.getFileName().toString().startsWith(prefix)) {
                Files.move(file, input().resolve("readings").resolve(file.getFileName()));
            }
        }
    }

    /** Every debit of each unanswered file succeeds. */
    void answer(Rig rig) throws IOException {
        Path debit = rig.home().resolve("out/debit");
        for (Path request : Files.exists(debit) ? filesIn(debit) : List.<Path>of()) {
            Path result = input().resolve("bank").resolve(request.getFileName());
            if (!Files.exists(result)) {
                SampleBank.answer(request, result, each -> false);
            }
        }
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(root);
    }
}
