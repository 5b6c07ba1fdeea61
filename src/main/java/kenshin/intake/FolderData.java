package kenshin.intake;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import kenshin.core.Area;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.HalfHours;
import kenshin.core.RecordReader;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.HistoryFile;
import kenshin.formats.csv.PastPeriod;
import kenshin.formats.csv.RateFiles;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.csv.UsageRow;
import kenshin.formats.jepx.SpotFile;
import kenshin.intake.HalfHourStore.Block;
import kenshin.rating.ContractTerm;
import kenshin.sample.Generator.Usage;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Tariffs;

/** Answers look-ups straight from an input folder, with no database. A later file wins, as it would in an import. */
public final class FolderData implements LookupData {
    private final InputFolder folder;
    private final Map<Area, List<HalfHours>> spot = new EnumMap<>(Area.class);

    public FolderData(InputFolder folder) {
        this.folder = folder;
    }

    @Override
    public PriceBook book() {
        List<Tariffs> tariffs = new ArrayList<>(List.of(Tariffs.of(List.of())));
        RateTables tables = new RateTables();
        List<LocalDate> holidays = new ArrayList<>();
        forEach(
                Set.of(InputKind.TARIFF),
                file -> tariffs.set(
                        0,
                        tariffs.get(0)
                                .with(TariffLoader.read(file, tariffs.get(0)).retailer())));
        forEach(
                Arrays.stream(InputKind.values()).filter(InputKind::isRateTable).toList(),
                file -> tables.read(file, folder.columns()));
        forEach(Set.of(InputKind.HOLIDAYS), file -> holidays.addAll(RateFiles.holidays(file.path(), folder.columns())));
        return new PriceBook(
                tariffs.get(0), tables.with(holidays, (area, period) -> HalfHours.overlay(period, spotPrices(area))));
    }

    /** Read only when asked for: a year's file takes longer than all the rest. */
    @Override
    public synchronized List<HalfHours> spotPrices(Area area) {
        if (spot.isEmpty()) {
            forEach(
                    Set.of(InputKind.SPOT),
                    file -> SpotFile.read(file.path())
                            .forEach((priced, prices) -> spot.computeIfAbsent(priced, key -> new ArrayList<>())
                                    .add(prices)));
        }
        return spot.getOrDefault(area, List.of());
    }

    @Override
    public List<ContractTerm> contract(String contractId) {
        Map<LocalDate, ContractTerm> terms = new TreeMap<>();
        forEach(
                Set.of(InputKind.CONTRACTS),
                file -> readAll(file, ContractFile.open(file.path(), folder.columns()), contractId, row -> {
                    if (row.term().contractId().equals(contractId)) {
                        terms.compute(row.term().startDate(), (start, before) -> row.cancelled() ? null : row.term());
                    }
                }));
        return List.copyOf(terms.values());
    }

    @Override
    public Usage usageAt(SupplyPoint supplyPoint) {
        Map<LocalDate, StoredReading> readings = new TreeMap<>();
        List<Block> blocks = new ArrayList<>();
        forEach(Set.of(InputKind.READINGS, InputKind.GRID_USAGE), file -> {
            if (Loaders.identify(file, folder).kind() == InputKind.HALF_HOURS) {
                readAll(file, UsageFile.open(file.path(), folder.columns()), supplyPoint.digits(), row -> {
                    if (row instanceof UsageRow.Day day && day.supplyPoint().equals(supplyPoint)) {
                        blocks.add(new Block(blocks.size(), supplyPoint, day.wattHours(), null));
                    }
                });
                return;
            }
            readAll(file, ReadingLoader.usageIn(file, folder), supplyPoint.digits(), usage -> {
                if (usage.reading().supplyPoint().equals(supplyPoint)) {
                    readings.merge(
                            usage.reading().period().start(),
                            new StoredReading(0, 0, usage.reading(), usage.revision()),
                            (earlier, later) -> later.isOutdatedBy(earlier) ? earlier : later);
                    if (usage.wattHours() != null) {
                        blocks.add(new Block(blocks.size(), supplyPoint, usage.wattHours(), usage.revision()));
                    }
                }
            });
        });
        return new Usage(
                readings.values().stream().map(StoredReading::reading).toList(), blocks, historyAt(supplyPoint));
    }

    private List<PastPeriod> historyAt(SupplyPoint supplyPoint) {
        Map<LocalDate, PastPeriod> periods = new TreeMap<>();
        forEach(
                Set.of(InputKind.OPENING_HISTORY),
                file -> readAll(file, HistoryFile.open(file.path(), folder.columns()), supplyPoint.digits(), row -> {
                    if (row.past().supplyPoint().equals(supplyPoint)) {
                        periods.compute(
                                row.past().period().start(), (start, before) -> row.cancelled() ? null : row.past());
                    }
                }));
        return List.copyOf(periods.values());
    }

    private void forEach(Collection<InputKind> kinds, Consumer<InputFile> action) {
        for (InputFile file : folder.files()) {
            try {
                if (kinds.contains(file.kind())) {
                    action.accept(file);
                }
            } catch (BadFileException e) {
                throw new RefusedException(file.name(), e.faults());
            }
        }
    }

    /** Others' unreadable rows are no concern of a look-up; one with the wanted key could change the answer. */
    private static <T> void readAll(InputFile file, RecordReader<T> reader, String key, Consumer<T> action) {
        try (reader) {
            while (true) {
                try {
                    T value = reader.next();
                    if (value == null) {
                        return;
                    }
                    action.accept(value);
                } catch (BadRowException bad) {
                    if (bad.cells().containsValue(key)) {
                        throw new RefusedException(file.name(), List.of(bad.fault()));
                    }
                }
            }
        }
    }
}
