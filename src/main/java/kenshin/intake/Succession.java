package kenshin.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kenshin.core.MeterIndexes;
import org.jspecify.annotations.Nullable;

/** Decides which reading stands when several start on one day at one supply point. */
final class Succession {
    private final List<StoredReading> arrivals = new ArrayList<>();
    private final Map<StoredReading, StoredReading> superseded = new LinkedHashMap<>();
    private final Map<StoredReading, StoredReading> contradicted = new LinkedHashMap<>();
    private final Map<StoredReading, MeterIndexes> reindexed = new LinkedHashMap<>();
    private final List<StoredReading> overtaken = new ArrayList<>();
    private final List<StoredReading> behind = new ArrayList<>();
    private final List<StoredReading> disputed = new ArrayList<>();
    private final List<StoredReading> fromFiles = new ArrayList<>();
    private final Set<Integer> earlierContents;
    /** What a clerk entered, until a file says the same. */
    private @Nullable StoredReading entered;

    private @Nullable StoredReading beforeTheEdit;
    private @Nullable StoredReading billed;
    private @Nullable StoredReading pending;
    private @Nullable StoredReading latestRevision;

    /** Where a reading stands before the new file is admitted. */
    enum ReadingStatus {
        ARRIVING,
        PENDING,
        BILLED,
        PAST
    }

    /** One of the readings in question. */
    record Rival(StoredReading stored, ReadingStatus standing, boolean entered) {
        List<Object> key() {
            return List.of(
                    stored.reading().supplyPoint(), stored.reading().period().start());
        }
    }

    /** Takes the rivals oldest first, and the ids under which the arriving file's path was imported before. */
    Succession(List<Rival> rivals, Set<Integer> earlierContents) {
        this.earlierContents = earlierContents;
        rivals.forEach(rival -> add(rival.stored(), rival.standing()));
        rivals.forEach(this::noteSource);
        decide();
    }

    private void noteSource(Rival rival) {
        if (rival.entered()) {
            boolean undone =
                    !fromFiles.isEmpty() && fromFiles.get(fromFiles.size() - 1).saysTheSameAs(rival.stored());
            entered = undone || rival.standing() == ReadingStatus.ARRIVING ? null : rival.stored();
        } else if (rival.standing() != ReadingStatus.ARRIVING) {
            fromFiles.add(rival.stored());
            entered = entered != null && entered.saysTheSameAs(rival.stored()) ? null : entered;
        }
    }

    private void add(StoredReading reading, ReadingStatus standing) {
        switch (standing) {
            case ARRIVING -> arrivals.add(reading);
            case PENDING -> pending = reading;
            case BILLED -> billed = reading;
            case PAST -> {}
        }
        if (standing != ReadingStatus.ARRIVING) {
            noteRevision(reading);
        }
        if (earlierContents.contains(RowIds.fileOf(reading.id()))) {
            beforeTheEdit = reading;
        }
    }

    private void decide() {
        for (StoredReading arrival : arrivals) {
            arrivals.stream()
                    .filter(other -> other.revision().equals(arrival.revision()) && !other.saysTheSameAs(arrival))
                    .findFirst()
                    .ifPresent(rival -> contradicted.put(arrival, rival));
        }
        arrivals.stream()
                .filter(arrival -> !contradicted.containsKey(arrival))
                .sorted(Comparator.comparing(StoredReading::revision))
                .forEach(this::take);
    }

    /** Each reading that no longer counts, with the one that stands instead. */
    Map<StoredReading, StoredReading> superseded() {
        return superseded;
    }

    /** Each waiting reading whose usage has come again with other indexes, and those. */
    Map<StoredReading, MeterIndexes> reindexed() {
        return reindexed;
    }

    /** Each new reading that another row of its own file contradicts, with that row. */
    Map<StoredReading, StoredReading> contradicted() {
        return contradicted;
    }

    /** Each row that an edit of its file left as it was, though it had since been corrected or discarded. */
    List<StoredReading> overtaken() {
        return overtaken;
    }

    /** Each row that a clerk has corrected, and that has come again as it was. */
    List<StoredReading> behind() {
        return behind;
    }

    /** Each row that says neither what a clerk entered nor what a file had said. */
    List<StoredReading> disputed() {
        return disputed;
    }

    private void take(StoredReading arrival) {
        StoredReading current = pending == null ? billed : pending;
        if (latestRevision != null && arrival.isOutdatedBy(latestRevision)) {
            superseded.put(arrival, latestRevision);
        } else if (current != null && addsNothing(arrival, current)) {
            superseded.put(arrival, current);
            noteIndexes(arrival, current);
        } else if (current != null && wouldUndoAnEntry(arrival, current)) {
            keepEntry(arrival, current);
        } else if (beforeTheEdit != null && arrival.reading().equals(beforeTheEdit.reading())) {
            superseded.put(arrival, current == null ? beforeTheEdit : current);
            overtaken.add(arrival);
        } else {
            if (pending != null) {
                superseded.put(pending, arrival);
            }
            pending = arrival;
            if (billed != null && arrival.saysTheSameAs(billed)) {
                superseded.put(arrival, billed);
                pending = null;
            }
        }
        noteRevision(arrival);
    }

    /** An invoice keeps the indexes that it was issued with. */
    private void noteIndexes(StoredReading arrival, StoredReading current) {
        MeterIndexes indexes = arrival.indexes();
        boolean unedited = beforeTheEdit != null && Objects.equals(indexes, beforeTheEdit.indexes());
        if (indexes != null && !unedited && current.equals(pending) && !indexes.equals(current.indexes())) {
            reindexed.put(current, indexes);
        }
    }

    /** An estimate is a clerk's word too, and the later one. */
    private boolean wouldUndoAnEntry(StoredReading arrival, StoredReading current) {
        return entered != null
                && arrival.reading().estimate() == null
                && current.saysTheSameAs(entered)
                && !arrival.saysTheSameAs(entered);
    }

    private void keepEntry(StoredReading arrival, StoredReading current) {
        if (arrival.reading().kwh() == null || fromFiles.stream().anyMatch(arrival::saysTheSameAs)) {
            superseded.put(arrival, current);
            behind.add(arrival);
        } else {
            disputed.add(arrival);
        }
    }

    /** Stating the month is news to a reading that is held for want of one, and none to a billed one. */
    private boolean addsNothing(StoredReading arrival, StoredReading current) {
        boolean statesMonth =
                arrival.reading().billingMonth() != null && current.reading().billingMonth() == null;
        boolean stillNotProvided =
                arrival.reading().kwh() == null && current.reading().estimate() != null;
        return stillNotProvided || (arrival.saysTheSameAs(current) && !(statesMonth && current.equals(pending)));
    }

    private void noteRevision(StoredReading reading) {
        if (latestRevision == null || reading.revision().compareTo(latestRevision.revision()) > 0) {
            latestRevision = reading;
        }
    }
}
