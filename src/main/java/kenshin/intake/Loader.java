package kenshin.intake;

import java.util.Set;

/** Takes in one kind of file. */
public interface Loader {
    Set<InputKind> kinds();

    /**
     * Makes the file's content count, in one transaction.
     *
     * @throws kenshin.core.BadFileException to refuse the whole file
     */
    void admit(Arrival arrival);
}
