package kenshin.intake;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kenshin.core.Fault;
import kenshin.formats.csv.Numbered;
import kenshin.formats.csv.PrintedFiles;
import kenshin.formats.csv.PrintedFiles.Printed;
import kenshin.formats.table.ColumnNames;
import org.springframework.stereotype.Component;

/** Takes in the wheeling units and the retailers' messages. A file that is refused holds no bill back. */
@Component
record PrintedLoader(PrintedRows rows, PriceStore prices) implements Loader {
    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.WHEELING, InputKind.MESSAGES);
    }

    @Override
    public void admit(Arrival arrival) {
        ColumnNames columns = arrival.folder().columns();
        if (arrival.file().kind() == InputKind.WHEELING) {
            rows.replace(arrival, PrintedFiles.wheeling(arrival.path(), columns, arrival::warn));
            return;
        }
        List<Numbered<Printed>> messages = PrintedFiles.messages(arrival.path(), columns, arrival::warn);
        Set<String> retailers = new TreeSet<>(prices.tariffIds().keySet());
        messages.stream()
                .filter(row -> !retailers.contains(row.value().subject()))
                .forEach(row -> arrival.warn(Fault.at(
                        row.line(), "printed.unknown_retailer", row.value().subject(), String.join(", ", retailers))));
        rows.replace(arrival, messages);
    }
}
