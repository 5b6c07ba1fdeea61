package kenshin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kenshin.console.Role;
import kenshin.console.Users;
import kenshin.core.RefusedException;
import kenshin.store.ExitCode;
import org.apache.commons.io.function.Uncheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "user", synopsisSubcommandLabel = "COMMAND", subcommands = SecondPersonCommand.class)
final class UserCommand extends Subcommand {
    @Override
    public Integer call() {
        return list();
    }

    @Command(name = "list")
    int list() {
        List<Users.User> all = users().list();
        TextTable table = new TextTable("ll");
        all.forEach(user -> table.row(user.name(), user.role().code()));
        table.printTo(session.terminal().out(), "");
        return all.isEmpty()
                ? done("console.user.none", session.commandLine("user add NAME --role operator"))
                : ExitCode.DONE.number();
    }

    @Command(name = "add")
    int add(
            @Parameters(paramLabel = "NAME", descriptionKey = "user_name") String name,
            @Option(names = "--role", paramLabel = "viewer|operator", required = true) Role role) {
        users().add(name, role, this::readPassword);
        return done("console.user.added", name, role);
    }

    @Command(name = "password")
    int password(@Parameters(paramLabel = "NAME", descriptionKey = "user_name") String name) {
        users().setPassword(name, this::readPassword);
        return done("console.user.changed", name);
    }

    @Command(name = "role")
    int role(
            @Parameters(paramLabel = "NAME", descriptionKey = "user_name") String name,
            @Parameters(paramLabel = "viewer|operator", descriptionKey = "role") Role role) {
        users().setRole(name, role);
        return done("console.user.changed", name);
    }

    @Command(name = "remove")
    int remove(@Parameters(paramLabel = "NAME", descriptionKey = "user_name") String name) {
        users().remove(name);
        return done("console.user.removed", name);
    }

    private Users users() {
        return new Users(session.storage().home());
    }

    private int done(String key, Object... arguments) {
        session.terminal().say(key, arguments);
        return ExitCode.DONE.number();
    }

    /** Never from an argument, which the process list and the shell's history would keep. */
    private String readPassword() {
        Console terminal = Surroundings.terminal().orElse(null);
        if (terminal == null) {
            BufferedReader piped = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            return Objects.toString(Uncheck.get(piped::readLine), "");
        }
        char[] first = terminal.readPassword("%s ", session.terminal().text("console.user.password"));
        char[] again = terminal.readPassword("%s ", session.terminal().text("console.user.password_again"));
        if (first == null || !Arrays.equals(first, again)) {
            throw new RefusedException("console.user.passwords_differ");
        }
        return new String(first);
    }
}
