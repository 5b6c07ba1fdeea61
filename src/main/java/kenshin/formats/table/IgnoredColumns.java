package kenshin.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.BadFileException;
import kenshin.core.Fault;

/** The columns of a file that nothing reads, and that the settings do not declare to be of no concern. */
final class IgnoredColumns {
    private final HeaderMatch header;
    private final List<String> headings = new ArrayList<>();
    private final List<Suspect> suspects = new ArrayList<>();

    private record Suspect(int position, StandIn standIn, boolean byHeading) {}

    IgnoredColumns(HeaderMatch header, ColumnNames names) {
        this.header = header;
        Set<Integer> read = header.columns().stream().map(header::position).collect(Collectors.toSet());
        List<StandIn> absent =
                StandIn.ALL.stream().filter(each -> each.isAbsentFrom(header)).toList();
        for (int at = 0; at < header.namedWidth(); at++) {
            Heading heading = header.headingAt(at);
            if (!read.contains(at) && !heading.written().isEmpty() && !names.ignores(heading)) {
                headings.add(heading.written());
                for (StandIn each : absent) {
                    suspects.add(new Suspect(
                            at, each, each.heading().matcher(heading.bareKey()).find()));
                }
            }
        }
    }

    Optional<Fault> warning() {
        return headings.isEmpty()
                ? Optional.empty()
                : Optional.of(Fault.at(header.line(), "columns.ignored", String.join(", ", headings)));
    }

    /** Refuses the whole file, since the rows before this one may have been misread in a way that did not show. */
    void requireHarmlessIn(RawRow row) {
        for (Suspect suspect : suspects) {
            String cell = cellAt(row, suspect.position());
            if (!cell.isEmpty()
                    && suspect.standIn()
                            .shows(suspect.byHeading(), cell, column -> cellAt(row, header.position(column)))) {
                throw BadFileException.at(
                        row.line(),
                        "columns.may_move_money",
                        header.headingAt(suspect.position()).written(),
                        suspect.standIn().column());
            }
        }
    }

    private static String cellAt(RawRow row, int position) {
        String cell = CellText.narrow(row.text(position)).toLowerCase(Locale.ROOT);
        return cell.equals("-") || cell.equals("null") ? "" : cell;
    }
}
