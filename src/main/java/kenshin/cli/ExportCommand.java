package kenshin.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;
import kenshin.core.Language;
import kenshin.core.RefusedException;
import kenshin.desk.export.Export;
import kenshin.desk.export.ExportRows;
import kenshin.ledger.Ledger;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export")
final class ExportCommand extends Subcommand {

    @Parameters(paramLabel = "WHAT", descriptionKey = "export_what")
    private Export subject;

    @Option(names = "--month", paramLabel = "MONTH")
    private @Nullable YearMonth month;

    @Option(names = "--as-of", paramLabel = "DATE")
    private @Nullable LocalDate asOf;

    @Option(names = "--format", paramLabel = "csv|json")
    private RecordWriter.Format format = RecordWriter.Format.CSV;

    @Override
    public Integer call() {
        if (month != null && !subject.takesAMonth()) {
            throw new RefusedException("cli.no_month_here");
        }
        if (asOf != null
                && (month != null || !Set.of(Export.OVERDUE, Export.BALANCES).contains(subject))) {
            throw new RefusedException("acts.no_as_of_here");
        }
        if (month == null && subject == Export.SLIPS) {
            throw new RefusedException("konbini.month_needed");
        }
        try (Workspace workspace = session.openToRead()) {
            LocalDate pastDay = pastDayIn(workspace);
            // Not closed after a failure, so that half an export never looks like valid JSON.
            RecordWriter writer = new RecordWriter(
                    format, subject.columns(), session.terminal().out());
            new ExportRows(workspace, session.today(), Language.EN, Surroundings.TOKYO)
                    .write(subject, month, pastDay, writer);
            writer.close();
        }
        return ExitCode.DONE.number();
    }

    /** A business date that the books have passed asks for that day's figures, and never gets today's under its name. */
    private @Nullable LocalDate pastDayIn(Workspace workspace) {
        if (asOf != null && asOf.isAfter(session.today())) {
            throw new RefusedException("acts.as_of_in_the_future", asOf, session.today());
        }
        Optional<LocalDate> passed = session.namedDay()
                .filter(day -> month == null && workspace.get(Ledger.class).hasPostedAfter(day));
        if (subject == Export.REFUNDS && passed.isPresent()) {
            throw new RefusedException("acts.refunds_of_the_past", passed.get());
        }
        return asOf == null ? passed.orElse(null) : asOf;
    }
}
