package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import kenshin.core.Fault;
import kenshin.store.Notice;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * One file on its way in.
 *
 * @param trial true when {@code check} is trying the folder on an empty database
 */
public record Arrival(
        int fileId,
        InputFile file,
        InputFolder folder,
        Run run,
        boolean trial,
        @API(status = INTERNAL) ContractWatch watch) {
    public Arrival(int fileId, InputFile file, InputFolder folder, Run run, boolean trial) {
        this(fileId, file, folder, run, trial, ContractWatch.NONE);
    }

    public Path path() {
        return file.path();
    }

    /** Whether a clerk has typed its rows. */
    boolean isEntered() {
        return file.name().startsWith(HandEntries.FOLDER);
    }

    long firstRowId() {
        return RowIds.of(fileId, 0);
    }

    long lastRowId() {
        return RowIds.of(fileId + 1, 0) - 1;
    }

    public void warn(Fault fault) {
        run.tell(Notice.in(file.name(), Notice.Level.WARNING, fault));
    }
}
