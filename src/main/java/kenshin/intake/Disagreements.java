package kenshin.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/**
 * Sets the new files against each other between their load and their admission. All that it holds back commits before
 * the first of them counts, so a run that is killed between two files bills nothing on a doubtful value.
 */
@Component
record Disagreements(
        Database database,
        InputFiles register,
        Rejections rejections,
        DisputedRows disputed,
        Loaders loaders,
        ReadingRivalry readings) {

    void settle(List<Arrival> arrivals) {
        List<Arrival> loaded = arrivals.stream()
                .filter(file -> register.isLoading(file.fileId()))
                .toList();
        if (loaded.isEmpty()) {
            return;
        }

        database.inTransaction(() -> {
            for (InputKind kind : InputKind.values()) {
                List<Arrival> files = ofKinds(loaded, Set.of(kind));
                if (kind.setsPrices() && files.size() > 1) {
                    new PriceContest(files).run().forEach(register::refuse);
                }
            }
            for (Rivalry<?> rivalry : rivalries()) {
                List<Arrival> files = ofKinds(loaded, rivalry.kinds());
                if (!files.isEmpty()) {
                    new RowContest<>(rivalry, files, rejections, disputed).run();
                }
            }
            disputed.keepOpenThrough(loaded.get(loaded.size() - 1).fileId());
        });
    }

    private List<Rivalry<?>> rivalries() {
        List<Rivalry<?>> rivalries = new ArrayList<>(List.of(readings));
        for (Loader loader : loaders.all()) {
            if (loader instanceof StagedLoader<?> staged) {
                rivalries.add(staged.rivalry());
            }
        }
        return rivalries;
    }

    private static List<Arrival> ofKinds(List<Arrival> files, Set<InputKind> kinds) {
        return files.stream().filter(file -> kinds.contains(file.file().kind())).toList();
    }
}
