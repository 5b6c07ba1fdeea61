package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import kenshin.cli.Child;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the database or the disk away from the jar in mid-run. {@code -Dcrash.outages=N} does each that many times. */
class OutageIT {
    private static final int OUTAGES = Integer.getInteger("crash.outages", 1);

    private final Random random = new Random(Long.getLong("crash.seed", 1));

    @Test
    void postgresqlRestartsInMidRun(@TempDir Path data) throws IOException {
        int interrupted = 0;
        try (RestartingServer server = new RestartingServer(data)) {
            for (int round = 0; interrupted < OUTAGES; round++) {
                try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL)) {
                    kenshin.variables().put("KENSHIN_DB_URL", server.createDatabase("round_" + round));
                    Trial trial = new Trial(kenshin);
                    for (Stage stage : Stage.values()) {
                        stage.deliver(kenshin);
                        if (interrupted < OUTAGES && restartDuring(server, trial, stage, interrupted % 2 == 0)) {
                            interrupted++;
                        }
                        trial.finishQuietly(stage);
                    }
                }
            }
        }
        System.out.printf("PostgreSQL restarts that stopped a run: %d%n", interrupted);
    }

    private boolean restartDuring(RestartingServer server, Trial trial, Stage stage, boolean abruptly)
            throws IOException {
        long moment = trial.logBytes() + random.nextLong(trial.logBytesOf(stage));
        try (Child child = trial.jar().start(stage.command())) {
            child.runsUntil(() -> trial.logBytes() > moment);
            server.restart(abruptly);
            Result result = child.result();
            trial.checkStopped(stage, "a restart");
            if (result.exitCode() == 1) {
                assertThat(result.expect(1).err()).contains("The database cannot be reached");
            }
            return result.exitCode() == 1;
        }
    }

    /** A limit on the size of files needs no privileges. On PostgreSQL it stops the bank file, on H2 the database. */
    @OnBothDatabases
    void aFileCannotGrow(Installation kenshin) {
        Trial trial = new Trial(kenshin);
        trial.playQuietly(Stage.FIRST_NIGHT);
        Stage.CUT_OFF.deliver(kenshin);

        Result result = trial.jar().withFilesOfAtMost(1024).run(Stage.CUT_OFF.command());

        assertThat(result.expect(1).err()).contains("The disk is full");
        assertThat(kenshin.bankFiles().keySet()).allMatch(name -> name.startsWith("."));
        trial.finishQuietly(Stage.CUT_OFF);
    }

    /** Each attempt has a random amount of room, so the disk fills up at one place after another. */
    @OnBothDatabases
    void theHomesDiskFillsUp(Installation kenshin) throws IOException {
        int outages = 0;
        try (SmallDisk disk = SmallDisk.mountAt(kenshin.home())) {
            Trial trial = new Trial(kenshin);
            int mostRoom = kenshin.kind() == DatabaseKind.H2 ? 400_000 : 12_000;
            for (Stage stage : Stage.values()) {
                stage.deliver(kenshin);
                // On PostgreSQL the first night writes only lists and reports here, which warn and never stop a run.
                int turn = Math.floorMod(
                        stage.ordinal() - (kenshin.kind() == DatabaseKind.H2 ? 0 : 1), Stage.values().length);
                for (int attempt = 0; attempt * Stage.values().length + turn < OUTAGES; attempt++) {
                    disk.leave(random.nextInt(mostRoom));
                    Result result = trial.jar().run(stage.command());
                    disk.free();
                    trial.checkStopped(stage, "a full disk");
                    if (result.exitCode() == 1) {
                        assertThat(result.expect(1).err()).contains("The disk is full");
                        outages++;
                    }
                }
                trial.finishQuietly(stage);
            }
        }
        assertThat(outages).isPositive();
        System.out.printf("Full disks that stopped a run on %s: %d%n", kenshin, outages);
    }
}
