package kenshin.console.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import kenshin.formats.csv.InputTable;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Tables;
import kenshin.formats.zengin.BankReportReader;
import kenshin.formats.zengin.ResultReader;
import kenshin.intake.InputFolder;

/**
 * Where in the input folder a kind of file belongs.
 *
 * @param kind names it for a clerk
 * @param prefix what its name must start with; empty if any will do
 */
record Destination(String kind, String folder, String prefix) {
    private static final Destination BANK = new Destination("bank", "bank", "");
    private static final Destination TARIFF = new Destination("tariff", "tariffs", "");
    private static final Destination SPOT = new Destination("spot", "rates", "spot-");
    private static final Destination BANK_LIST = new Destination("bank_list", "rates", "zengin");

    /** As a clerk chooses among them. The three shapes of usage are one choice. */
    static final List<Destination> ALL = Stream.of(
                    Stream.of(BANK),
                    Stream.of(InputTable.values())
                            .filter(table -> table == InputTable.READINGS
                                    || !table.folder().equals("readings"))
                            .map(Destination::of),
                    Stream.of(TARIFF, SPOT, BANK_LIST))
            .flatMap(kinds -> kinds)
            .toList();

    /** A folder alone leaves the rest to the file's name. */
    static Destination chosen(String id) {
        return InputFolder.FOLDERS.contains(id)
                ? new Destination(id, id, "")
                : ALL.stream()
                        .filter(each -> each.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> new RefusedException("console.upload.empty"));
    }

    /** Empty unless the content leaves no doubt. */
    static Optional<Destination> toldFrom(Path file, ColumnNames columns) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.ya?ml")) {
            return Optional.of(TARIFF);
        }
        if (name.matches(".*\\.(js|json)")) {
            return Optional.of(BANK_LIST);
        }
        if (name.matches(".*\\.(xml|zip)")) {
            return Optional.of(of(InputTable.READINGS));
        }
        if (BankReportReader.recognises(file)
                || !ResultReader.consignorsIn(file).isEmpty()) {
            return Optional.of(BANK);
        }
        if (SPOT.fits(name)) {
            return Optional.of(SPOT);
        }
        return Tables.isTable(file) ? InputTable.of(file, columns).map(Destination::of) : Optional.empty();
    }

    /** What the form sends. */
    public String id() {
        return prefix.isEmpty() ? folder : folder + "/" + prefix;
    }

    /** Within the input folder. */
    String pathOf(String name) {
        return folder + "/" + (fits(name) ? name : prefix + (prefix.endsWith("-") ? "" : "-") + name);
    }

    /** A copy of an opening file's rejected rows has the folder's name in front, and must keep it. */
    private boolean fits(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replace('_', '-');
        return plain.startsWith(prefix) || (folder.equals("opening") && plain.startsWith("opening-" + prefix));
    }

    private static Destination of(InputTable table) {
        return new Destination(table.code(), table.folder(), table.prefix());
    }
}
