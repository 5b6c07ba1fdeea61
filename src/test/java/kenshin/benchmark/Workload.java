package kenshin.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

    private static final int ONE_CHANGED_IN = 1_000;

    private final Path root;
    private int editions;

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

    List<LocalDate> readingDates() throws IOException {
        return filesIn(root.resolve("coming")).stream()
                .map(file -> LocalDate.parse(file.getFileName().toString().substring(0, "2024-06-01".length())))
                .distinct()
                .toList();
    }

    /** Writes the whole master again, with another thousandth of its members under a new name. */
    void changeMaster() throws IOException {
        Path master = input().resolve("contracts/contracts.csv");
        Path former = Files.move(master, root.resolve("former.csv"), StandardCopyOption.REPLACE_EXISTING);
        editions++;
        try (BufferedReader in = Files.newBufferedReader(former, UTF_8);
                BufferedWriter out = Files.newBufferedWriter(master, UTF_8)) {
            String header = in.readLine();
            int name = List.of(header.split(",")).indexOf("name");
            out.append(header).append('\n');
            int number = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (number++ % ONE_CHANGED_IN == editions) {
                    String[] cells = line.split(",", -1);
                    cells[name] += "改";
                    line = String.join(",", cells);
                }
                out.append(line).append('\n');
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
