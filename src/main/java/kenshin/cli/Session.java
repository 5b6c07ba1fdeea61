package kenshin.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Function;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.FolderData;
import kenshin.intake.InputFolder;
import kenshin.intake.LookupData;
import kenshin.nightly.Caller;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import kenshin.store.DatabaseServer;
import kenshin.store.ExitCode;
import kenshin.store.Home;
import kenshin.store.HomeMode;
import kenshin.store.Partitions;
import kenshin.store.Run;
import kenshin.store.Storage;
import kenshin.workers.Manager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The top command: the options that every command has, and the ways into the data that follow from them. */
@Command(name = "kenshin", versionProvider = Kenshin.VersionProvider.class, synopsisSubcommandLabel = "COMMAND")
final class Session implements Callable<Integer> {
    private final Surroundings surroundings;
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Option(names = "--home", paramLabel = "DIR", scope = ScopeType.INHERIT, order = 90)
    private @Nullable Path home;

    @Option(names = "--today", paramLabel = "DATE", scope = ScopeType.INHERIT, order = 91)
    private @Nullable LocalDate today;

    @Option(names = "--lang", paramLabel = "ja|en", scope = ScopeType.INHERIT, order = 92)
    private Language language;

    @Option(names = "--workers", scope = ScopeType.INHERIT, order = 93)
    private boolean onWorkers;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 94)
    boolean helpAsked;

    @Option(names = "--version", versionHelp = true)
    boolean versionAsked;

    Session(Surroundings surroundings, Language language) {
        this.surroundings = surroundings;
        this.language = language;
        this.terminal = new Terminal(surroundings, language);
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(surroundings.err());
        return ExitCode.REFUSED.number();
    }

    Terminal terminal() {
        return terminal;
    }

    Language language() {
        return language;
    }

    Clock clock() {
        return surroundings.clock();
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(surroundings.variables().get(name)).filter(value -> !value.isBlank());
    }

    LocalDate today() {
        return today == null ? LocalDate.now(clock()) : today;
    }

    Optional<LocalDate> namedDay() {
        return Optional.ofNullable(today);
    }

    /** What --home gives; the variable is for the real home, which a demo must leave alone. */
    Optional<Path> namedHome() {
        return Optional.ofNullable(home);
    }

    Storage storage() {
        return storageIn(home().root());
    }

    Home home() {
        return new Home(
                namedHome().or(() -> variable("KENSHIN_HOME").map(Path::of)).orElse(Path.of("kenshin-home")));
    }

    Storage storageIn(Path folder) {
        return new Storage(
                new Home(folder), DatabaseServer.from(surroundings.variables()).orElse(null));
    }

    Caller caller() {
        String operator =
                variable("KENSHIN_OPERATOR").or(() -> variable("SUDO_USER")).orElse(System.getProperty("user.name"));
        return new Caller(Message.withoutControls(operator), today(), language, terminal.progress());
    }

    /** How to call another command on the same home. */
    String commandLine(String rest) {
        return "kenshin " + rest + (home == null ? "" : " --home " + Task.quoted(home.toString()));
    }

    Workspace openToWrite(Storage storage, String command) {
        String holder = caller().asHolder(command, clock());
        if (!onWorkers) {
            return Workspace.toWrite(storage, clock(), holder);
        }
        storage.requireServer();
        Workspace workspace = Workspace.toWrite(storage, clock(), holder);
        workspace.get(Partitions.class).handTo(workspace.get(Manager.class));
        return workspace;
    }

    /** An empty answer from a mistyped home must not pass for empty books, nor leave a database behind. */
    Workspace openToRead() {
        Storage storage = storage();
        if (storage.isBlank()) {
            terminal.complain(
                    language.text("cli.new_home", Terminal.shown(storage.home().root())));
            return Workspace.throwaway(storage.home(), clock());
        }
        Workspace workspace = Workspace.toRead(storage, clock());
        try {
            if (workspace.get(HomeMode.class).isTrial()) {
                terminal.complain(language.text("trial.notice"));
            }
            return workspace;
        } catch (RuntimeException e) {
            workspace.close();
            throw e;
        }
    }

    /** For a command that gives a verdict on the books, which it must not give on none. */
    void requireBooks() {
        Path root = home().root();
        if (!Files.isDirectory(root)) {
            throw new RefusedException("reconciliation.no_home", root);
        }
        if (storage().isBlank()) {
            throw new RefusedException("reconciliation.no_books", root);
        }
    }

    /** A dry run, which takes no lock and leaves no record. */
    <T> Run rehearse(Class<T> component, BiConsumer<T, Run> rehearsal) {
        try (Workspace workspace = openToRead()) {
            Run run = caller().unrecorded();
            rehearsal.accept(workspace.get(component), run);
            return run;
        }
    }

    /** With an input folder, no database is opened and no Spring context started. */
    int lookUp(@Nullable Path input, Function<LookupData, ExitCode> lookup) {
        if (input != null) {
            return lookup.apply(new FolderData(InputFolder.scan(input))).number();
        }
        try (Workspace workspace = openToRead()) {
            return lookup.apply(workspace.get(LookupData.class)).number();
        }
    }
}
