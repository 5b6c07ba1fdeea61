package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * Brings out/debit/withdrawn/ into line with the register. The books withdraw a file first and the disk follows, so this
 * can be repeated after a kill; it runs before any new file is written.
 */
@API(status = INTERNAL)
@Component
public final class WithdrawnFiles {
    private final Database database;
    private final Home home;
    private final Editions editions;
    private final Requests requests;
    private final BankFiles bankFiles;

    WithdrawnFiles(Database database, Home home, Editions editions, Requests requests, BankFiles bankFiles) {
        this.database = database;
        this.home = home;
        this.editions = editions;
        this.requests = requests;
        this.bankFiles = bankFiles;
    }

    public void putAway(Run run, String retailerId) {
        for (Edition edition : editions.withdrawn()) {
            if (edition.day().retailerId().equals(retailerId)) {
                putAway(run, edition);
            }
        }
    }

    /** Writes a date's withdrawn files again if they have been altered. */
    void mend(Run run, DebitDay day) {
        for (Edition edition : editions.withdrawn()) {
            Path kept = placeOf(edition);
            if (edition.day().equals(day) && !BankFiles.isIntact(kept, edition.file())) {
                run.warn("bankfile.altered", edition.file().name(), AlteredFiles.setAside(run, home, kept));
                bankFiles.writeAgain(edition, editions.tariffIdOf(edition), kept);
            }
        }
    }

    private void putAway(Run run, Edition edition) {
        Path kept = placeOf(edition);
        Path left = home.debit().resolve(edition.day().fileName(edition.file().part()));
        if (Files.exists(left) && isItsOwn(edition, left, kept)) {
            database.sync();
            if (BankFiles.isIntact(left, edition.file())) {
                SafeFiles.createFolder(home.withdrawn());
                SafeFiles.publish(left, kept);
            } else {
                run.warn("bankfile.altered", edition.file().name(), AlteredFiles.setAside(run, home, left));
            }
            run.say("bankfile.put_away", String.valueOf(left.getFileName()), kept);
        }
        if (!Files.exists(kept)) {
            bankFiles.writeAgain(edition, editions.tariffIdOf(edition), kept);
        }
    }

    /** Other bytes that appear once it is put away may be a later file, which books that were restored do not know. */
    private boolean isItsOwn(Edition edition, Path left, Path kept) {
        boolean nameIsTaken = requests.files(edition.day()).stream()
                .anyMatch(file -> file.part() == edition.file().part() && !requests.wasDeclaredNotSent(file));
        boolean notSent = requests.wasDeclaredNotSent(edition.day());
        return !nameIsTaken && (!Files.exists(kept) || (notSent && BankFiles.isIntact(left, edition.file())));
    }

    private Path placeOf(Edition edition) {
        return home.withdrawn().resolve(edition.file().name());
    }
}
