package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Jar;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.crash.Debugger.Ending;
import kenshin.crash.Debugger.Side;
import kenshin.nightly.Members;
import kenshin.store.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Kills the commands that are no part of a night, on each side of each of their commits and renames. */
class DeskKillsIT {
    private static final String TODAY = " --today 2024-06-21";

    /** One act that makes two changes, or every act if {@code -Dcrash.acts} names the kind of database. */
    @OnBothDatabases
    void acts(Installation kenshin) throws Exception {
        boolean all =
                System.getProperty("crash.acts", "").contains(kenshin.kind().name());
        Map<String, Integer> kills = DeskTrial.play(
                new DeskScript(),
                kenshin,
                act -> all || act.equals("reverse P7 --to C5"),
                (victim, command, choice) -> Debugger.run(new Jar(victim), command, choice));

        assertThat(kills).isNotEmpty();
    }

    @EnabledIfSystemProperty(named = "crash.boundaries", matches = ".+", disabledReason = "part of the long run")
    @OnBothDatabases
    void documents(Installation kenshin) throws Exception {
        String command = "documents --month 2024-05" + TODAY;
        Installation undisturbed = withABankFile(kenshin.twin());
        undisturbed.run(command).expect(0);

        killUntilThrough(withABankFile(kenshin), command).expect(0);

        assertThat(invoiceFiles(kenshin)).hasSizeGreaterThan(2).isEqualTo(invoiceFiles(undisturbed));
    }

    /** A kill just after the last rename leaves the work done, so the same command then refuses to do it again. */
    @EnabledIfSystemProperty(named = "crash.boundaries", matches = ".+", disabledReason = "part of the long run")
    @Test
    void backupAndRestore() throws Exception {
        try (Installation original = withABankFile(new Installation(DatabaseKind.H2));
                Installation restored = new Installation(DatabaseKind.H2)) {
            Map<String, String> books = original.books();
            Path file = original.root().resolve("backup.zip");

            killUntilThrough(original, "backup " + file + TODAY).expect(2);
            killUntilThrough(restored, "restore " + file + TODAY).expect(2);

            assertThat(original.books()).isEqualTo(books);
            assertThat(restored.books()).containsKey(Members.HOKKAIDO_FILE).isEqualTo(books);
        }
    }

    private static Installation withABankFile(Installation kenshin) {
        Members.billed(kenshin).nightly("2024-06-20").expect(0);
        return kenshin;
    }

    private static Result killUntilThrough(Installation kenshin, String command) throws Exception {
        Map<String, Side> lastKilled = new HashMap<>();
        for (int kills = 0; ; kills++) {
            Ending ending = Debugger.run(
                    new Jar(kenshin).withChunksOf(2), command, boundary -> Side.next(lastKilled, boundary));
            if (ending.place() == null) {
                assertThat(lastKilled.keySet()).anyMatch(boundary -> boundary.startsWith("rename"));
                System.out.printf("Kills of %s on %s: %d%n", command.split(" ")[0], kenshin, kills);
                return ending.result();
            }
        }
    }

    private static Map<String, String> invoiceFiles(Installation kenshin) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.list(kenshin.home().resolve("out/invoices/2024-05"))) {
            files.forEach(file -> hashes.put(file.getFileName().toString(), SafeFiles.sha256(file)));
        }
        return hashes;
    }
}
