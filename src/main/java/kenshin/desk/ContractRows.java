package kenshin.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.ContractRow;
import kenshin.intake.ContractField;
import kenshin.intake.Contracts;
import kenshin.intake.HandEntries;
import kenshin.rating.ContractTerm;
import kenshin.store.Run;
import org.jspecify.annotations.Nullable;

/** One contract's rows, oldest first, and the ways in which an edit rearranges them. */
record ContractRows(List<ContractTerm> rows) {
    private static final Set<ContractField> FORWARDING = Set.of(ContractField.ADDRESS, ContractField.SUPPLY_ADDRESS);

    ContractRows {
        rows = rows.stream()
                .sorted(Comparator.comparing(ContractTerm::startDate))
                .toList();
    }

    static Map<String, String> cellsOf(ContractTerm term) {
        return ContractFile.cells(new ContractRow(term, false, "", true));
    }

    LocalDate start() {
        return rows.get(0).startDate();
    }

    ContractTerm last() {
        return rows.get(rows.size() - 1);
    }

    /** The row in force on that day with some cells typed over, read as a file's would be. */
    ContractTerm typedOver(Run run, LocalDate day, Map<String, String> typed) {
        Map<String, String> cells = new LinkedHashMap<>(cellsOf(Contracts.inForce(rows, day)));
        cells.putAll(typed);
        return HandEntries.contractIn(run, cells).term();
    }

    /** Each field in which the wanted row differs takes its value from that day on, up to a later change of that field. */
    ContractRows changedFrom(LocalDate day, ContractTerm wanted) {
        ContractTerm old = Contracts.inForce(rows, day);
        if (old.equals(wanted)) {
            return this;
        }
        List<ContractTerm> changed = new ArrayList<>(rows.stream()
                .filter(row -> row.startDate().isBefore(old.startDate()))
                .toList());
        if (old.startDate().isBefore(day)) {
            changed.add(dated(old, old.startDate(), null));
        }
        append(changed, dated(wanted, day, old.endDate()));
        Set<ContractField> goingOn = EnumSet.allOf(ContractField.class);
        goingOn.removeIf(field -> old.equals(
                ContractField.assemble(old.startDate(), old.endDate(), each -> each == field ? wanted : old)));
        for (ContractTerm later : rows.subList(rows.indexOf(old) + 1, rows.size())) {
            goingOn.removeIf(field -> !field.isAlikeIn(later, old));
            changed.add(ContractField.assemble(
                    later.startDate(), later.endDate(), field -> goingOn.contains(field) ? wanted : later));
        }
        return new ContractRows(changed);
    }

    /** Without the rows that would start on that day or later. */
    ContractRows endingOn(LocalDate end) {
        List<ContractTerm> kept = new ArrayList<>(
                rows.stream().filter(row -> row.startDate().isBefore(end)).toList());
        ContractTerm last = kept.remove(kept.size() - 1);
        LocalDate pause = last.endDate();
        kept.add(dated(last, last.startDate(), pause != null && pause.isBefore(end) ? pause : end));
        return new ContractRows(kept);
    }

    /** Without its end, and without the forwarding address that began on its last day. */
    ContractRows reopened() {
        List<ContractTerm> open = new ArrayList<>(rows);
        ContractTerm last = open.remove(open.size() - 1);
        if (!open.isEmpty() && last.startDate().plusDays(1).equals(last.endDate())) {
            ContractTerm before = open.get(open.size() - 1);
            append(
                    open,
                    ContractField.assemble(
                            last.startDate(), null, field -> FORWARDING.contains(field) ? before : last));
        } else {
            open.add(dated(last, last.startDate(), null));
        }
        return new ContractRows(open);
    }

    /** The rows of a file that would turn the stored ones into these. */
    List<Map<String, String>> asFileAfter(List<ContractTerm> stored) {
        return Stream.concat(
                        rows.stream().filter(row -> !stored.contains(row)).map(ContractRows::cellsOf),
                        stored.stream()
                                .filter(old -> rows.stream()
                                        .noneMatch(row -> row.startDate().equals(old.startDate())))
                                .map(old -> ContractFile.cells(new ContractRow(old, true, "", true))))
                .toList();
    }

    /** A row that says nothing new, as when a change is undone, only lengthens the one before it. */
    private static void append(List<ContractTerm> rows, ContractTerm next) {
        ContractTerm before = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        if (before != null && before.equals(dated(next, before.startDate(), null))) {
            rows.set(rows.size() - 1, dated(before, before.startDate(), next.endDate()));
        } else {
            rows.add(next);
        }
    }

    private static ContractTerm dated(ContractTerm row, LocalDate start, @Nullable LocalDate end) {
        return ContractField.assemble(start, end, field -> row);
    }
}
