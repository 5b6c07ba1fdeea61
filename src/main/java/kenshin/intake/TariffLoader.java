package kenshin.intake;

import java.util.List;
import java.util.Set;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.formats.yaml.TariffFile;
import kenshin.store.Database;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Stores a retailer's tariff file as its text, beside every earlier one. */
@Component
record TariffLoader(Database database, PriceStore prices) implements Loader {
    /** Reads a file that must fit in with the other retailers. */
    static TariffFile read(InputFile file, Tariffs others) {
        TariffFile tariff = TariffFile.read(SmallFiles.read(file.path()));
        List<Fault> conflicts = others.conflictsWith(tariff.retailer()).stream()
                .map(conflict -> new Fault(Fault.WHOLE_FILE, conflict))
                .toList();
        if (!conflicts.isEmpty()) {
            throw new BadFileException(conflicts);
        }
        return tariff;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.TARIFF);
    }

    @Override
    public void admit(Arrival arrival) {
        TariffFile tariff = read(arrival.file(), prices.tariffs());
        if (!arrival.trial() && !tariff.placeholders().isEmpty()) {
            throw new BadFileException(tariff.placeholders());
        }
        String retailerId = tariff.retailer().id();
        tariff.warnings().forEach(arrival::warn);
        database.find(
                        "select path from input_file where file_id = ?",
                        row -> row.text("path"),
                        prices.tariffIdOf(retailerId))
                .filter(path -> !path.equals(arrival.file().name()))
                .ifPresent(
                        path -> arrival.warn(Fault.at(Fault.WHOLE_FILE, "intake.replaces_tariff", retailerId, path)));
        database.update(
                "insert into tariff (file_id, retailer, yaml) values (?, ?, ?)",
                arrival.fileId(),
                retailerId,
                tariff.text());
    }
}
