package kenshin.desk;

import java.util.List;
import java.util.Map;
import kenshin.intake.HandEntries;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.nightly.RunRecord;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.store.Run;
import kenshin.tariff.Tariffs;

/** What the acts that stand in for an input file share. */
record Typing(Workspace workspace, Run run) {
    <T> List<T> check(InputKind kind, List<Map<String, String>> rows, Class<T> type) {
        return workspace.get(HandEntries.class).check(run, kind, rows, type);
    }

    /** The write that takes the rows through their loader. */
    Runnable storing(InputKind kind, List<Map<String, String>> rows) {
        HandEntries entries = workspace.get(HandEntries.class);
        entries.requireNoImportUnderWay();
        long lastRunId = workspace.get(Runs.class).before(Long.MAX_VALUE, 1).stream()
                .mapToLong(RunRecord::id)
                .findFirst()
                .orElse(0);
        return () -> entries.store(run, lastRunId, kind, rows);
    }

    Tariffs tariffs() {
        return workspace.get(PriceStore.class).tariffs();
    }
}
