package kenshin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Runs;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import kenshin.sample.Demo;
import kenshin.store.Count;
import kenshin.store.ExitCode;
import kenshin.store.Home;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.SafeFiles;
import kenshin.store.Storage;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo")
final class DemoCommand extends Subcommand {
    private static final String MARK = ".kenshin-demo";

    /** The sample then has a reading to release and another to estimate. */
    private static final LocalDate BUSY_MORNING = LocalDate.of(2024, 7, 10);

    private static final List<Count> COLUMNS = List.of(
            Count.FILES_IMPORTED,
            Count.INVOICES_ISSUED,
            Count.READINGS_HELD,
            Count.DEBIT_RECORDS,
            Count.DEBITS_COLLECTED,
            Count.DEBITS_FAILED);

    @Option(names = "--until", paramLabel = "DATE")
    private LocalDate until = LocalDate.MAX;

    @Override
    public Integer call() throws IOException {
        Storage storage = session.storageIn(session.namedHome().orElse(Path.of("kenshin-demo")));
        Home home = storage.home();
        Terminal terminal = session.terminal();
        clear(storage);
        Optional<LocalDate> lastNight;
        try (Workspace workspace = session.openToWrite(storage, "demo")) {
            if (!workspace.get(Runs.class).before(Long.MAX_VALUE, 1).isEmpty()) {
                throw new RefusedException("cli.demo_database_in_use");
            }
            terminal.say("cli.demo_begins", Terminal.shown(home.root()));
            terminal.print("");
            terminal.print(row(List.of(terminal.text("cli.demo_heading").split("\\|", -1))));
            lastNight = new Demo(workspace, home, session.caller(), new Narrator()).play(until);
        }
        lastNight.ifPresent(day -> showWhatToOpen(home, day));
        return (lastNight.isPresent() ? ExitCode.DONE : ExitCode.FAILED).number();
    }

    /** Only an earlier demo is ever deleted, and only while nothing is running in it. */
    private void clear(Storage storage) throws IOException {
        Path root = storage.home().root();
        if (Files.exists(root.resolve(MARK))) {
            new Storage(storage.home(), null).requireIdle();
            FileSystemUtils.deleteRecursively(root);
        } else if (!SafeFiles.isVacant(root)) {
            throw new RefusedException("cli.demo_home_in_use", Terminal.shown(root));
        }
        SafeFiles.createFolder(root);
        Files.createFile(root.resolve(MARK));
    }

    private void showWhatToOpen(Home home, LocalDate lastNight) {
        Terminal terminal = session.terminal();
        terminal.print("");
        terminal.say("cli.demo_open");
        TextTable places = new TextTable("ll")
                .row(terminal.text("cli.demo_invoices"), Terminal.shown(home.invoices()))
                .row(terminal.text("cli.demo_bank_files"), Terminal.shown(home.debit()))
                .row(
                        terminal.text("cli.demo_reports"),
                        Terminal.shown(home.reports()) + "/reconciliation-"
                                + (Demo.hasDocumentsBy(lastNight) ? Demo.DOCUMENTS_MONTH : "*") + ".html");
        if (Demo.hasDocumentsBy(lastNight)) {
            Path pdfs = home.invoices().resolve(Demo.DOCUMENTS_MONTH.toString());
            places.row(terminal.text("documents.demo.invoices"), Terminal.shown(pdfs))
                    .row(terminal.text("documents.demo.batches"), Terminal.shown(pdfs.resolve("print")))
                    .row(terminal.text("documents.demo.notices"), Terminal.shown(home.reports()) + "/fuel-notice-*.pdf")
                    .row(terminal.text("documents.demo.revision"), Terminal.shown(home.reports()) + "/revision-*.pdf");
        }
        if (Demo.hasAccountsBy(lastNight)) {
            String reports = Terminal.shown(home.reports());
            String month = Demo.ACCOUNTS_MONTH.toString();
            places.row(
                            terminal.text("sample.demo.open.barcode"),
                            Terminal.shown(home.invoices()) + "/2024-06/202406-C000056-1.pdf")
                    .row(
                            terminal.text("sample.demo.open.letters"),
                            Terminal.shown(home.root().resolve("out/letters")))
                    .row(terminal.text("sample.demo.open.statement"), reports + "/reconciliation-" + month + ".html")
                    .row(terminal.text("sample.demo.open.accounts"), reports + "/accounting-" + month + ".html")
                    .row(terminal.text("sample.demo.open.journal"), reports + "/yayoi-*.csv");
        }
        if (Files.isDirectory(home.root().resolve("out/refund"))) {
            places.row(
                    terminal.text("sample.demo.open.refunds"),
                    Terminal.shown(home.root().resolve("out/refund")));
        }
        places.printTo(terminal.out(), "  ");
        terminal.say("cli.demo_try");
        for (String command : List.of(
                "holds",
                "account C000934",
                "account C000141",
                "export unmatched",
                "quote --contract C000921 --month 2024-06",
                "export overdue --today " + lastNight)) {
            suggest(command, home);
        }
        terminal.say("cli.demo_console");
        suggest("user add demo --role operator", home);
        suggest(
                "serve --today " + lastNight + " --input "
                        + Task.quoted(Terminal.shown(home.root().resolve("input"))),
                home);
        if (until.equals(LocalDate.MAX)) {
            terminal.say("cli.demo_busy_morning", BUSY_MORNING);
        }
    }

    private void suggest(String command, Home home) {
        session.terminal().print("  kenshin " + command + " --home " + Task.quoted(Terminal.shown(home.root())));
    }

    /** Fixed widths, because each night is shown as soon as it has run. */
    private static String row(List<String> cells) {
        return TextTable.padRight(cells.get(0), 10)
                + cells.stream()
                        .skip(1)
                        .map(cell -> TextTable.padLeft(cell, 11))
                        .collect(Collectors.joining())
                        .stripTrailing();
    }

    private final class Narrator implements Demo.Audience {
        @Override
        public void ran(Task task, Outcome outcome) {
            Terminal terminal = session.terminal();
            if (task.command() == Task.Command.NIGHTLY) {
                List<String> cells = new ArrayList<>(List.of(outcome.today().toString()));
                COLUMNS.forEach(
                        count -> cells.add(outcome.count(count) == 0 ? "" : Counts.grouped(outcome.count(count))));
                terminal.print(row(cells));
            }
            terminal.out().flush();
            outcome.notices().stream()
                    .filter(notice -> notice.level() == Notice.Level.ERROR)
                    .forEach(terminal::tell);
        }

        @Override
        public void happened(LocalDate day, Message event) {
            session.terminal().print("  " + session.terminal().text(event));
        }
    }
}
