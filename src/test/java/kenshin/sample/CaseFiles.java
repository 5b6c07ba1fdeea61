package kenshin.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;

/** Adds the deliberate cases' rows to a generated folder. A readings file is named for the day on which it arrives. */
final class CaseFiles {
    private final Path folder;

    CaseFiles(Path folder) {
        this.folder = folder;
    }

    void contract(ContractLine row) {
        row("contracts", "contracts.csv", ContractLine.COLUMNS, row.cells());
    }

    void reading(Household household, UsagePeriod period, long kwh) {
        readingRow(period.readingDate() + ".csv", household.supplyPoint(), period.start(), period.readingDate(), kwh);
    }

    void readingRow(String name, Object... cells) {
        row("readings", name, CsvFile.READINGS, List.of(cells));
    }

    void indexes(Household household, UsagePeriod period, String previous, String current) {
        row(
                "readings",
                period.readingDate() + "-indexes.csv",
                List.of(
                        "supply_point",
                        "period_start",
                        "reading_date",
                        "previous_index",
                        "current_index",
                        "multiplier"),
                List.of(household.supplyPoint(), period.start(), period.readingDate(), previous, current, 1));
    }

    void halfHoursByDay(String name, Household household, HalfHours wattHours) {
        try (CsvFile file = new CsvFile(folder.resolve("readings"), name, CsvFile.HALF_HOURS_BY_DAY)) {
            file.addHalfHours(household.supplyPoint(), wattHours);
        }
    }

    void halfHoursBySlot(String name, Household household, HalfHours wattHours) {
        try (CsvFile file =
                new CsvFile(folder.resolve("readings"), name, List.of("supply_point", "date", "slot", "kwh"))) {
            for (int index = 0; index < wattHours.size(); index++) {
                file.add(List.of(
                        household.supplyPoint(),
                        wattHours.dayOf(index),
                        HalfHours.slotOf(index),
                        Kwh.text(wattHours.get(index))));
            }
        }
    }

    void zip(LocalDate date, int revision, Consumer<UsageMessageWriter> content) throws IOException {
        String name = UsageMessageWriter.standardName(date, revision, 0);
        Path file = folder.resolve("readings").resolve(name + ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            ZipEntry entry = new ZipEntry(name + ".xml");
            entry.setTimeLocal(date.atStartOfDay());
            zip.putNextEntry(entry);
            UsageMessageWriter message = new UsageMessageWriter(zip, YearMonth.from(date));
            content.accept(message);
            message.finish();
        }
    }

    void row(String part, String name, List<String> columns, List<?> cells) {
        try (CsvFile file = new CsvFile(folder.resolve(part), name, columns)) {
            file.add(cells);
        }
    }
}
