package kenshin.workers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Child;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Jar;
import kenshin.cli.Result;
import kenshin.store.Database;
import kenshin.store.SafeFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** A manager and two workers, each a process of its own, on a real PostgreSQL. */
class WorkersIT {
    private static final int CONTRACTS = 400;
    private static final String NIGHT = "nightly --input INPUT --today 2024-07-29";
    private static Map<String, String> singleProcess;

    private Installation kenshin;
    private final List<Child> workers = new ArrayList<>();

    @BeforeAll
    static void billInOneProcess() throws IOException {
        try (Installation alone = installation()) {
            alone.run(NIGHT).expect(0);
            assertThat(alone.export("invoices")).hasSize(CONTRACTS);
            assertThat(alone.bankFiles()).isNotEmpty();
            singleProcess = alone.books();
        }
    }

    @BeforeEach
    void install() {
        kenshin = installation();
        kenshin.run("runs").expect(0);
    }

    @AfterEach
    void stop() throws IOException {
        workers.forEach(Child::close);
        kenshin.close();
    }

    @Test
    void twoWorkersGiveTheBooksAndDocumentsOfOneProcess() throws IOException {
        startWorkers(2);

        Result night = jar().run(NIGHT + " --workers").expect(0);

        assertThat(night.out()).containsPattern("Invoices issued +" + CONTRACTS);
        assertThat(workers).allSatisfy(worker -> assertThat(worker.text()).contains("Finished load:"));
        assertThat(workers).anySatisfy(worker -> assertThat(worker.text()).contains("Finished bill:"));
        assertThat(kenshin.books()).isEqualTo(singleProcess);

        String documents = "documents --month 2024-06 --font standard --today 2024-07-29";
        jar().run(documents + " --workers").expect(0);
        Map<Path, String> byWorkers = hashesOfPdfs();
        FileSystemUtils.deleteRecursively(kenshin.home().resolve("out/invoices/2024-06"));
        kenshin.run(documents).expect(0);
        assertThat(workers).anySatisfy(worker -> assertThat(worker.text()).contains("Finished documents:"));
        assertThat(byWorkers).hasSize(CONTRACTS).isEqualTo(hashesOfPdfs());
    }

    @Test
    void aKilledWorkersPartitionIsFinishedByTheOther() throws SQLException {
        try (Child manager = disturbInMidChunk((running, worker) -> worker.kill())) {
            Result night = manager.result().expect(0);

            assertThat(night.text()).contains("stopped answering").containsPattern("Invoices issued +" + CONTRACTS);
        }
        assertThat(kenshin.books()).isEqualTo(singleProcess);
    }

    @Test
    void aPausedWorkerBlocksNobodyAndWritesNothingWhenItWakes() throws SQLException {
        AtomicReference<Child> paused = new AtomicReference<>();
        try (Child manager = disturbInMidChunk((running, worker) -> paused.set(signal(worker, "STOP")))) {
            assertThat(manager.result().expect(0).text()).contains("stopped answering");
        }

        Child awake = signal(paused.get(), "CONT");

        assertThat(awake.runsUntil(() -> awake.text().contains("its last writes here were refused")))
                .isTrue();
        assertThat(kenshin.books()).isEqualTo(singleProcess);
    }

    @Test
    void aKilledManagerIsResumedByTheSameCommand() throws SQLException {
        try (Child manager = disturbInMidChunk((running, worker) -> running.kill())) {
            assertThat(manager.result().exitCode()).isEqualTo(Child.KILLED);
        }

        assertThat(jar().run(NIGHT + " --workers").expect(0).out()).contains("Resuming run");
        assertThat(kenshin.books()).isEqualTo(singleProcess);
    }

    @Test
    void withNoWorkerTheManagerSaysSoAndOneProcessCanTakeOver() {
        assertThat(jar().run(NIGHT + " --workers").expect(1).text()).contains("No worker has answered for 4 seconds");

        kenshin.run(NIGHT).expect(0);
        assertThat(kenshin.books()).isEqualTo(singleProcess);
    }

    @Test
    void aWorkerOfAnotherVersionRefusesTheWork() throws IOException {
        Path other = Files.copy(Jar.FILE, kenshin.root().resolve("other.jar"));
        Files.createSymbolicLink(other.resolveSibling("lib"), Jar.FILE.resolveSibling("lib"));
        try (FileSystem zip = FileSystems.newFileSystem(other)) {
            Path manifest = zip.getPath("META-INF/MANIFEST.MF");
            Files.writeString(
                    manifest,
                    Files.readString(manifest, UTF_8)
                            .replaceFirst("Implementation-Version: .*", "Implementation-Version: 99.0"),
                    UTF_8);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Child worker = awaitReady(new Child(List.of(java, "-jar", other.toString(), "worker"), kenshin.variables()));

        assertThat(jar().run(NIGHT + " --workers").expect(1).text()).contains("The workers are version 99.0");
        assertThat(worker.text()).contains("Refusing work from version").doesNotContain("Took");
    }

    @Test
    void aWorkerWithAnotherHomeDoesNothing() {
        awaitReady(
                jar().start("worker --home", kenshin.root().resolve("elsewhere").toString()));

        assertThat(jar().run(NIGHT + " --workers").expect(1).text()).contains("not the folder that the manager uses");
        assertThat(kenshin.export("invoices")).isEmpty();
    }

    /** Locks one waiting reading, so that a worker stands still with some chunks committed and the next half written. */
    private Child disturbInMidChunk(BiConsumer<Child, Child> disturbance) throws SQLException {
        kenshin.run("import --input INPUT --today 2024-07-29").expect(0);
        startWorkers(2);
        try (Database database = kenshin.storage().openToRead();
                Connection connection = database.dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(
                    "select 1 from pending_reading where reading_id = (select reading_id from pending_reading order by supply_point offset 45 limit 1) for update");
            Child manager = jar().start(NIGHT + " --workers");
            Supplier<Optional<String>> blocked = () -> database.find(
                    "select l.worker_id from worker_lease l join pg_stat_activity a on a.application_name = 'kenshin lease ' || l.token where a.wait_event = 'transactionid'",
                    row -> row.text("worker_id"));
            assertThat(manager.runsUntil(() -> blocked.get().isPresent()))
                    .as(manager::text)
                    .isTrue();
            String id = blocked.get().orElseThrow();
            disturbance.accept(
                    manager,
                    workers.stream()
                            .filter(worker -> worker.text().contains(id))
                            .findFirst()
                            .orElseThrow());
            connection.rollback();
            return manager;
        }
    }

    private Map<Path, String> hashesOfPdfs() throws IOException {
        try (Stream<Path> files = Files.list(kenshin.home().resolve("out/invoices/2024-06"))) {
            return files.collect(Collectors.toMap(file -> file, SafeFiles::sha256));
        }
    }

    private static Child signal(Child process, String signal) {
        try (Child kill = new Child(List.of("sh", "-c", "kill -" + signal + " " + process.pid()), Map.of())) {
            kill.result().expect(0);
        }
        return process;
    }

    private void startWorkers(int count) {
        IntStream.range(0, count)
                .mapToObj(number -> jar().start("worker"))
                .toList()
                .forEach(this::awaitReady);
    }

    private Child awaitReady(Child worker) {
        workers.add(worker);
        assertThat(worker.runsUntil(() -> worker.text().contains("waits for partitions")))
                .as(worker::text)
                .isTrue();
        return worker;
    }

    private Jar jar() {
        return new Jar(kenshin)
                .withChunksOf(10)
                .withJavaOption("-XX:ActiveProcessorCount=1")
                .withJavaOption("-Dkenshin.worker-timeout=4");
    }

    private static Installation installation() {
        Installation installation = new Installation(DatabaseKind.POSTGRESQL);
        installation
                .run("generate INPUT --month 2024-06 --contracts " + CONTRACTS)
                .expect(0);
        return installation;
    }
}
