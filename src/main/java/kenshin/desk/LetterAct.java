package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.documents.letter.LetterPdfs;
import kenshin.nightly.Workspace;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An act that issues letters. It posts nothing, and its PDFs follow the commit. */
@API(status = INTERNAL)
public interface LetterAct extends Act {
    /** As {@code --font} gives it; null for the best that is installed. */
    @Nullable
    String font();

    @Override
    default void followUp(Workspace workspace, Run run) {
        workspace.get(LetterPdfs.class).saveNewBatches(run, font());
    }

    @Override
    default boolean needsAnOpenMonth() {
        return false;
    }
}
