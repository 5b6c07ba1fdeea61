package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kenshin.collection.ResultReplacements;
import kenshin.core.RefusedException;
import kenshin.formats.zengin.ResultCodes;
import kenshin.intake.InputFolder;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Posts a result that the bank has reissued, or one that answers a withdrawn file.
 *
 * @param withdrawn that file's name in out/debit/withdrawn/
 */
@API(status = INTERNAL)
public record ReplaceResult(Path file, @Nullable String withdrawn) implements SettlingAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new RefusedException("bankfile.no_result_file", file);
        }
        return workspace
                .get(ResultReplacements.class)
                .plan(run, new ResultReplacements.Offer(file, codes(), withdrawn), reason);
    }

    /** An agency's own codes are in the settings of the input folder whose bank/ holds the file. */
    private ResultCodes codes() {
        for (Path folder = file.toAbsolutePath().normalize().getParent(); folder != null; folder = folder.getParent()) {
            if (folder.endsWith("bank") && Files.exists(folder.resolveSibling("settings.yaml"))) {
                return InputFolder.scan(folder.resolveSibling("")).settings().resultCodes();
            }
        }
        return ResultCodes.STANDARD;
    }
}
