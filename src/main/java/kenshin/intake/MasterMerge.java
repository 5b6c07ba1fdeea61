package kenshin.intake;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import kenshin.rating.ContractTerm;
import org.jspecify.annotations.Nullable;

/**
 * Joins what the master now says of an edited contract with the edits, field by field and day by day. Whichever side has
 * left what the master said before is right. Where both have, and differ, that is a conflict.
 */
final class MasterMerge {
    private final List<ContractTerm> base;
    private final List<ContractTerm> ours;
    private final List<ContractTerm> theirs;
    private final List<ContractTerm> winner;
    private final Set<ContractField> conflicts = EnumSet.noneOf(ContractField.class);
    private final List<ContractTerm> rows;

    /**
     * Both sides have rows. The winner has its way in a conflict.
     *
     * @param base what the master said before; nothing for a member who was entered by hand
     */
    MasterMerge(List<ContractTerm> base, List<ContractTerm> ours, List<ContractTerm> theirs, boolean masterWins) {
        this.base = base;
        this.ours = ours;
        this.theirs = theirs;
        this.winner = masterWins ? theirs : ours;
        List<ContractTerm> joined = join();
        rows = ContractChange.between(theirs, joined).isEmpty() ? theirs : joined;
    }

    List<ContractTerm> rows() {
        return rows;
    }

    Set<ContractField> conflicts() {
        return conflicts;
    }

    private List<ContractTerm> join() {
        LocalDate first = pick(ContractField.START_DATE, LocalDate.MIN).startDate();
        NavigableSet<LocalDate> days = new TreeSet<>(ContractChange.startsOf(ours, theirs));
        LocalDate end = pick(ContractField.END_DATE, LocalDate.MAX).endDate();
        if (end != null && days.tailSet(end).stream().anyMatch(day -> day.equals(first) || startsARow(day))) {
            conflicts.add(ContractField.END_DATE);
            end = Contracts.inForce(winner, LocalDate.MAX).endDate();
        }
        if (end != null && !end.isAfter(first)) {
            return winner;
        }
        List<ContractTerm> joined = new ArrayList<>();
        for (LocalDate day : days.subSet(first, end == null ? LocalDate.MAX : end)) {
            ContractTerm row = ContractField.assemble(day, null, field -> pick(field, day));
            if (joined.isEmpty() || startsARow(day) || !row.equals(dated(joined.get(joined.size() - 1), day, null))) {
                joined.add(row);
            }
        }
        for (int at = 0; at < joined.size(); at++) {
            ContractTerm row = joined.get(at);
            joined.set(
                    at, dated(row, row.startDate(), at == joined.size() - 1 ? end : pauseOf(row, joined.get(at + 1))));
        }
        return joined;
    }

    /** Only the master can end a row that is not the last. */
    private @Nullable LocalDate pauseOf(ContractTerm row, ContractTerm next) {
        LocalDate end = Contracts.inForce(theirs, row.startDate()).endDate();
        boolean resumed = end != null
                && !Contracts.inForce(theirs, LocalDate.MAX).startDate().isBefore(end);
        return resumed && !next.startDate().isBefore(end) ? end : null;
    }

    /** Whether either side has added a row on that day, or neither has taken it away. */
    private boolean startsARow(LocalDate day) {
        return !has(base, day) || (has(ours, day) && has(theirs, day));
    }

    private ContractTerm pick(ContractField field, LocalDate day) {
        ContractTerm mine = field.rowOn(day, ours);
        ContractTerm master = field.rowOn(day, theirs);
        if (field.isAlikeIn(mine, master)) {
            return master;
        }
        if (isUnchanged(field, day, master)) {
            return mine;
        }
        if (isUnchanged(field, day, mine)) {
            return master;
        }
        conflicts.add(field);
        return field.rowOn(day, winner);
    }

    private boolean isUnchanged(ContractField field, LocalDate day, ContractTerm row) {
        return base.isEmpty() ? field.isUnstatedIn(row) : field.isAlikeIn(field.rowOn(day, base), row);
    }

    private static boolean has(List<ContractTerm> rows, LocalDate start) {
        return rows.stream().anyMatch(row -> row.startDate().equals(start));
    }

    private static ContractTerm dated(ContractTerm row, LocalDate start, @Nullable LocalDate end) {
        return ContractField.assemble(start, end, field -> row);
    }
}
