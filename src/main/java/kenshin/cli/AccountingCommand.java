package kenshin.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kenshin.accounting.Accounting;
import kenshin.accounting.JournalFile;
import kenshin.accounting.MonthAccounts;
import kenshin.formats.yayoi.JournalNames;
import kenshin.intake.InputFolder;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import kenshin.store.Outcome;
import kenshin.store.Run;
import kenshin.store.SideFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "accounting")
final class AccountingCommand extends Subcommand {
    @Option(names = "--month", paramLabel = "MONTH", required = true, descriptionKey = "calendar_month")
    private YearMonth month;

    @Option(names = "--input", paramLabel = "DIR")
    private @Nullable Path input;

    @Override
    public Integer call() {
        session.requireBooks();
        JournalNames names = input == null
                ? JournalNames.USUAL
                : InputFolder.scan(input).settings().journalNames();
        Run run = session.caller().unrecorded();
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (Workspace workspace = session.openToRead()) {
            Accounting accounting = workspace.get(Accounting.class);
            List<JournalFile> journals = accounting.journals(month, names);
            MonthAccounts accounts = accounting.of(month, session.today());
            accounts.notices().forEach(run::tell);
            files.put(
                    "accounting-" + month + ".html",
                    accounts.html(session.language()).getBytes(StandardCharsets.UTF_8));
            files.put("accounting-" + month + ".csv", accounts.csv());
            for (JournalFile journal : journals) {
                files.put(journal.name(), journal.bytes());
                if (!journal.subsidyLeft().isZero()) {
                    run.say("accounting.subsidy_left", journal.name(), journal.subsidyLeft());
                }
            }
            if (input == null && !journals.isEmpty()) {
                run.say("accounting.usual_names");
            }
        }
        files.forEach((name, bytes) -> {
            Path file = session.home().reports().resolve(name);
            if (SideFiles.write(run::tell, file, out -> out.write(bytes))) {
                run.wrote(file);
            }
        });
        Outcome outcome = run.outcome();
        session.terminal().summarize(outcome);
        return (outcome.files().size() < files.size() ? ExitCode.FAILED : outcome.exitCode()).number();
    }
}
