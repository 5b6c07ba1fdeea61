package kenshin.benchmark;

import static kenshin.benchmark.Figures.ratio;
import static kenshin.benchmark.Figures.show;
import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import kenshin.core.BankCalendar;
import kenshin.core.NationalHolidays;
import kenshin.ledger.OpenItems;
import kenshin.sample.Generator;
import kenshin.store.Batch;
import org.springframework.util.FileSystemUtils;

/** Times whole processes side by side. docs/performance.md says what each figure means. */
public final class Benchmark {
    private static final List<String> PARTS = List.of("night", "month", "history", "xml", "documents", "start-up");
    private static final int HISTORY_MONTHS = 24;
    private static final int SHORT_RUNS = 3;

    private final Path scratch;
    private final EmbeddedPostgres server;
    private final int size;

    private Benchmark(Path scratch, EmbeddedPostgres server, int size) {
        this.scratch = scratch;
        this.server = server;
        this.size = size / Integer.getInteger("divide", 1);
    }

    /** Takes the names of parts and of databases; without any of a kind, all. */
    public static void main(String[] arguments) throws Exception {
        Path scratch = Files.createTempDirectory("kenshin-benchmark-");
        List<String> parts = chosen(PARTS, arguments);
        List<String> databases = chosen(List.of("postgresql", "h2"), arguments);
        System.out.printf("Java %s, %d cores%n", Runtime.version(), Batch.THREADS);
        try {
            if (databases.contains("postgresql")) {
                // The test server's own defaults would not wait for the disk.
                try (EmbeddedPostgres server = EmbeddedPostgres.builder()
                        .setLocaleConfig("locale", "C.UTF-8")
                        .setServerConfig("fsync", "on")
                        .setServerConfig("synchronous_commit", "on")
                        .start()) {
                    new Benchmark(scratch, server, 1_000_000).run("PostgreSQL", parts);
                }
            }
            if (databases.contains("h2")) {
                new Benchmark(scratch, null, 200_000).run("H2", parts);
            }
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private static List<String> chosen(List<String> all, String[] arguments) {
        List<String> named = all.stream().filter(List.of(arguments)::contains).toList();
        return named.isEmpty() ? all : named;
    }

    private void run(String database, List<String> parts) throws Exception {
        for (String part : parts) {
            System.out.printf("%n%s: %s%n", database, part);
            switch (part) {
                case "night" -> night();
                case "month" -> new Month(scratch, server, size).run();
                case "history" -> history();
                case "xml" -> xml();
                case "documents" -> documents();
                default -> startUp();
            }
        }
    }

    private void night() throws Exception {
        double tenth;
        try (Workload workload = monthly(size / 10);
                Rig rig = new Rig(scratch, server)) {
            load(rig, workload);
            tenth = show("ours, %,d readings".formatted(size / 10), nightly(rig, workload, Workload.CUT_OFF));
        }
        try (Workload workload = monthly(size);
                Rig ours = new Rig(scratch, server)) {
            show("loading %,d contracts".formatted(size), load(ours, workload));
            try (Rig floor = ours.copy();
                    Rig baseline = ours.copy()) {
                long before = ours.storedBytes();
                double seconds = show("ours, %,d readings".formatted(size), nightly(ours, workload, Workload.CUT_OFF));
                System.out.printf("  %-44s %8d%n", "bytes stored per bill", (ours.storedBytes() - before) / size);
                ratio("ten times the contracts / one tenth", seconds / tenth, "at most 11");
                Floor.dump(ours, scratch, Floor.NIGHT);
                ratio(
                        "ours / floor",
                        seconds / show("floor", Floor.time(floor, scratch, Floor.NIGHT)),
                        server == null ? "at most 2" : "at most 2.5");
                ratio(
                        "baseline / ours",
                        show(
                                        "baseline",
                                        baseline.java(
                                                Baseline.class,
                                                baseline.home(),
                                                workload.input().resolve("readings")))
                                / seconds,
                        server == null ? "at least 1.6" : "at least 7");
                ours.showLargestFile();
                long billed = ours.number("select sum(total_sen) / 100 from invoice");
                assertThat(ours.number("select count(*) from invoice")).isEqualTo(size);
                assertThat(floor.number("select sum(total_sen) / 100 from invoice"))
                        .isEqualTo(billed);
                assertThat(baseline.number("select sum(total) from textbook_invoice"))
                        .isEqualTo(billed);
                assertThat(ours.number("select count(*) from open_item o where debit_date is not null and not "
                                + OpenItems.FROZEN))
                        .isZero();
            }
        }
    }

    /** One 検針日 is a twentieth of the contracts. Every earlier month has been billed, debited and paid. */
    private void history() throws Exception {
        int contracts = size / 40;
        String day = Workload.JUNE.atDay(2).toString();
        double without;
        try (Workload workload = monthly(contracts);
                Rig rig = new Rig(scratch, server)) {
            importTerms(rig, workload);
            workload.deliver(day);
            without = show(
                    "one reading day of %,d contracts, no history".formatted(contracts),
                    medianOnCopies(rig, workload, day));
        }
        YearMonth first = Workload.JUNE.minusMonths(HISTORY_MONTHS);
        try (Workload workload = new Workload(scratch, contracts, first, HISTORY_MONTHS + 1, Generator.Usage.MONTHLY);
                Rig rig = new Rig(scratch, server)) {
            importTerms(rig, workload);
            for (YearMonth month = first; month.isBefore(Workload.JUNE); month = month.plusMonths(1)) {
                workload.answer(rig);
                workload.deliver(month.toString());
                nightly(rig, workload, month.atDay(27));
                if (month.plusMonths(1).isBefore(Workload.JUNE)) {
                    LocalDate debitDate = new BankCalendar(NationalHolidays.withList(List.of()))
                            .onOrAfter(month.plusMonths(1).atDay(12));
                    rig.kenshin("debit", "--date", debitDate, "--today", month.atDay(27));
                }
            }
            show(
                    "a night with nothing new",
                    medianOnCopies(rig, workload, Workload.JUNE.atDay(1).toString()));
            workload.deliver(day);
            ratio(
                    "with history / without",
                    show("the same day after 24 months", medianOnCopies(rig, workload, day)) / without,
                    "at most 1.3");
        }
    }

    private void xml() throws Exception {
        int contracts = 24_000 / Integer.getInteger("divide", 1);
        try (Workload workload = new Workload(scratch, contracts, Workload.JUNE, 1, Generator.Usage.XML);
                Rig rig = new Rig(scratch, server)) {
            load(rig, workload);
            Path readings = workload.input().resolve("readings");
            long megabytes = Workload.filesIn(readings).stream()
                            .mapToLong(file -> file.toFile().length())
                            .sum()
                    / 1_000_000;
            if (rig.isOnServer()) {
                try (Rig copy = rig.copy()) {
                    show(
                            "ours, through one worker",
                            copy.withAWorker(
                                    "nightly", "--input", workload.input(), "--today", Workload.JUNE.atDay(27)));
                }
            }
            double bare = show("bare Woodstox, %,d MB".formatted(megabytes), rig.java(BareXml.class, readings));
            ratio(
                    "ours / bare",
                    show(
                                    "ours, %,d market-linked bills".formatted(contracts),
                                    nightly(rig, workload, Workload.JUNE.atDay(27)))
                            / bare,
                    "at most 2");
            assertThat(rig.number("select count(*) from invoice where market_sen > 0"))
                    .isEqualTo(contracts);
        }
    }

    private void documents() throws Exception {
        int contracts = 20_000 / Integer.getInteger("divide", 1);
        try (Workload workload = monthly(contracts);
                Rig rig = new Rig(scratch, server)) {
            load(rig, workload);
            nightly(rig, workload, Workload.CUT_OFF);
            show(
                    "%,d PDFs".formatted(contracts),
                    rig.kenshin("documents", "--month", Workload.JUNE, "--today", Workload.CUT_OFF));
            if (rig.isOnServer()) {
                show(
                        "the same, through one worker",
                        rig.withAWorker("documents", "--month", Workload.JUNE, "--today", Workload.CUT_OFF));
            }
            show(
                    "the same, merged",
                    rig.kenshin("documents", "--month", Workload.JUNE, "--today", Workload.CUT_OFF, "--merged"));
        }
    }

    private void startUp() throws Exception {
        try (Workload workload = monthly(100);
                Rig rig = new Rig(scratch, server)) {
            load(rig, workload);
            nightly(rig, workload, Workload.CUT_OFF);
            show("--help", median(() -> rig.kenshin("--help")));
            show(
                    "fuel --input",
                    median(() -> rig.kenshin("fuel", "--month", Workload.JUNE, "--input", workload.input())));
            show("runs", median(() -> rig.kenshin("runs")));
            show("nightly with nothing new", median(() -> nightly(rig, workload, Workload.CUT_OFF)));
        }
    }

    private Workload monthly(int contracts) throws IOException {
        return new Workload(scratch, contracts, Workload.JUNE, 1, Generator.Usage.MONTHLY);
    }

    /** Imports all but the readings, and then delivers them. */
    private static double load(Rig rig, Workload workload) throws Exception {
        double seconds = importTerms(rig, workload);
        workload.deliver("");
        return seconds;
    }

    private static double importTerms(Rig rig, Workload workload) throws Exception {
        return rig.kenshin("import", "--input", workload.input(), "--today", "2022-05-01");
    }

    private static double nightly(Rig rig, Workload workload, Object day) throws Exception {
        return rig.kenshin("nightly", "--input", workload.input(), "--today", day);
    }

    private static double medianOnCopies(Rig rig, Workload workload, String day) throws Exception {
        return median(() -> {
            try (Rig copy = rig.copy()) {
                return nightly(copy, workload, day);
            }
        });
    }

    private static double median(Callable<Double> run) throws Exception {
        double[] seconds = new double[SHORT_RUNS];
        for (int index = 0; index < SHORT_RUNS; index++) {
            seconds[index] = run.call();
        }
        Arrays.sort(seconds);
        return seconds[SHORT_RUNS / 2];
    }
}
