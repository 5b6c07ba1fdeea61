package kenshin.nightly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.store.Database;
import kenshin.store.Transfer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test starts from an embedded database with May billed and Hokkaido's file released, backed up on 20 June. */
class BackupTest {
    private final Installation original = new Installation(DatabaseKind.H2);
    private final Path file = original.root().resolve("backups/june.zip");

    @BeforeEach
    void backUp() {
        Members.billed(original).nightly("2024-06-20").expect(0);
        assertThat(original.run("backup", file.toString()).expect(0).out()).contains("Months in balance: ");
    }

    @AfterEach
    void close() throws IOException {
        original.close();
    }

    @OnBothDatabases
    void aRestoredInstallationGoesOnAsTheOriginalDoes(Installation restored) {
        restored.copy(original.input(), "").on("2024-06-21");

        restore(restored).expect(0);

        assertThat(restored.books()).containsKey(Members.HOKKAIDO_FILE).isEqualTo(original.books());
        assertThat(restored.run("runs 1").out())
                .isEqualTo(original.run("runs 1").out());
        for (Installation kenshin : List.of(original, restored)) {
            Members.read(kenshin, "2024-06-10").answer(Members.HOKKAIDO_FILE, debit -> debit.yen() % 2 == 0);
            kenshin.nightly("2024-06-28").expect(0);
            kenshin.run("rebill --month 2024-05 --reason audited").expect(0);
        }
        assertThat(restored.books()).containsKey(Members.KANSAI_FILE).isEqualTo(original.books());
        assertThat(restored.home().resolve("out/invoices/2024-05-10.csv"))
                .hasSameBinaryContentAs(original.home().resolve("out/invoices/2024-05-10.csv"));
        assertThat(restored.home().resolve(".copy")).doesNotExist();
    }

    @OnBothDatabases
    void neverReplacesData(Installation other) {
        Map<String, String> books = Members.billed(other).books();

        assertThat(restore(other).expect(2).err()).containsAnyOf("never replaces a database", "already holds data");

        assertThat(other.books()).isEqualTo(books);
    }

    @Test
    void aBackupIsPrivateTakesTheLockAndReplacesNoFile() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(original.run("backup", file.toString()).expect(2).err()).contains("never replaces a file");
        Database held = original.storage().openToWrite("nightly");
        try (held) {
            original.run("backup", file + ".2").expect(4);
        }
        assertThat(original.run("backup --home", original.root().resolve("typo").toString(), file + ".2")
                        .expect(2)
                        .err())
                .contains("There is no database");
        assertThat(file.getParent().toFile().list()).containsExactly("june.zip");
    }

    @Test
    void aDamagedOrForeignFileIsRefused() throws IOException {
        Installation restored = original.twin();
        byte[] whole = Files.readAllBytes(file);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.write(zip.getPath("stranger"), new byte[1]);
        }

        for (byte[] content : List.of(Files.readAllBytes(file), flipped, Arrays.copyOf(whole, whole.length - 30))) {
            Files.write(file, content);
            assertThat(restore(restored).expect(2).err()).contains("is damaged, or is not a backup");
            assertThat(restored.home().resolve("kenshin.mv.db")).doesNotExist();
        }
    }

    @OnBothDatabases
    void booksThatDoNotBalanceAreKeptButRestoredOnlyOnRequest(Installation restored) throws IOException {
        Files.delete(file);
        original.tamper("delete from ledger_entry where contract_id = 'M40'");
        assertThat(original.run("backup", file.toString()).expect(1).err()).contains("its books do not balance");

        assertThat(restore(restored.on("2024-06-20")).expect(2).err()).contains("nothing was restored");
        assertThat(restored.bankFiles()).isEmpty();
        restore(restored, "--allow-unbalanced").expect(1);

        assertThat(restored.books()).isEqualTo(original.books());
    }

    @Test
    void aMoveThatFailsLeavesTheServerEmptyAndCanBeRunAgain() throws IOException {
        try (Installation moved = new Installation(DatabaseKind.POSTGRESQL).on("2024-06-20")) {
            restore(moved.withChunksOf(7).failingAt("Copying ledger_entry", 2)).expect(1);

            moved.tamper(
                    "create function spoil() returns trigger language plpgsql as 'begin new.kwh = 0; return new; end'");
            moved.tamper("create trigger spoil before insert on invoice for each row execute function spoil()");
            assertThat(restore(moved).expect(1).err()).contains("did not balance in PostgreSQL");
            moved.tamper("drop trigger spoil on invoice");

            try (Database database = moved.storage().openToRead()) {
                assertThat(Transfer.isEmpty(database)).isTrue();
            }
            assertThat(restore(moved).expect(0).out()).contains("Reconciled it again in PostgreSQL");
            assertThat(moved.books()).isEqualTo(original.books());
            assertThat(moved.run("backup", file + ".2").expect(2).err()).contains("pg_dump");
        }
    }

    @OnBothDatabases
    void anOlderStateAsksForNoMoneyTwice(Installation restored) throws IOException {
        original.nightly("2024-06-28").expect(0);
        restored.copy(original.input(), "").on("2024-07-08");

        assertThat(restore(restored).expect(2).err()).contains(Members.KANSAI_FILE, "debited twice");
        putInDebitFolder(restored, Members.KANSAI_FILE);
        assertThat(restore(restored, "--bank-files-checked").expect(0).err())
                .contains("newer than the backup: " + Members.KANSAI_FILE);
        restored.nightly("2024-07-08").expect(0);
        restored.nightly("2024-07-29").expect(0);

        assertThat(restored.bankFiles()).isEqualTo(original.bankFiles());
    }

    /** Billed again on a later day, June would fall due a month late, and go to the bank a second time. */
    @OnBothDatabases
    void aSentFileThatCannotBeAccountedForStopsItsRetailersDebits(Installation restored) throws IOException {
        Members.read(original, "2024-06-10").nightly("2024-06-28").expect(0);
        original.nightly("2024-07-22").expect(0);
        restored.copy(original.input(), "").on("2024-08-20");
        putInDebitFolder(restored, Members.KANSAI_FILE);
        putInDebitFolder(restored, "hokkaido-20240729.txt");
        restore(restored, "--bank-files-checked").expect(0);

        assertThat(restored.nightly("2024-08-20").expect(1).err())
                .contains("hokkaido-20240827.txt was not written, because out/debit/hokkaido-20240729.txt is unknown");

        assertThat(restored.bankFiles()).isEqualTo(original.bankFiles());
    }

    @Test
    void runningTheMissedNightsAgainAccountsForTheFilesThatWereSent() throws IOException {
        Members.read(original, "2024-06-10").nightly("2024-06-28").expect(0);
        original.nightly("2024-07-22").expect(0);
        Installation restored = original.twin();
        putInDebitFolder(restored, Members.KANSAI_FILE);
        putInDebitFolder(restored, "hokkaido-20240729.txt");
        restore(restored, "--bank-files-checked").expect(0);

        restored.nightly("2024-06-28");
        restored.nightly("2024-07-22").expect(0);

        assertThat(restored.books()).isEqualTo(original.books());
    }

    private void putInDebitFolder(Installation kenshin, String name) throws IOException {
        Path folder = Files.createDirectories(kenshin.home().resolve("out/debit"));
        Files.copy(original.home().resolve("out/debit").resolve(name), folder.resolve(name));
    }

    private Result restore(Installation kenshin, String... options) {
        return kenshin.run(
                String.join(" ", "restore", String.join(" ", options)).strip(), file.toString());
    }
}
