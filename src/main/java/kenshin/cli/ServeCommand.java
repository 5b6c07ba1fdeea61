package kenshin.cli;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import kenshin.console.Console;
import kenshin.console.Users;
import kenshin.core.RefusedException;
import kenshin.intake.InputFolder;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import kenshin.store.Storage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve")
final class ServeCommand extends Subcommand {
    private static final int MAX_PORT = 65_535;

    @Option(names = "--input", paramLabel = "DIR")
    private @Nullable Path input;

    @Option(names = "--port", paramLabel = "N")
    private int port = 8080;

    @Option(names = "--bind", paramLabel = "ADDRESS")
    private InetAddress address = InetAddress.getLoopbackAddress();

    @Option(names = "--upload-limit", paramLabel = "MB")
    private int uploadLimitMb = 200;

    /** Serves until the process is told to stop. A run that it started is then left as a kill would leave it. */
    @Override
    public Integer call() throws InterruptedException {
        Storage storage = session.storage();
        if (port < 0 || port > MAX_PORT || uploadLimitMb < 1) {
            throw new RefusedException("console.bad_numbers", MAX_PORT);
        }
        if (new Users(storage.home()).list().isEmpty()) {
            throw new RefusedException("console.user.none", session.commandLine("user add NAME --role operator"));
        }
        if (input != null) {
            InputFolder.scan(input);
        }
        Console console = Console.start(new Console.Settings(
                storage,
                session.clock(),
                session::today,
                session.language(),
                address,
                port,
                input,
                uploadLimitMb,
                session.variable("KENSHIN_FONT").orElse(null)));
        Runtime.getRuntime().addShutdownHook(new Thread(console::close));
        Terminal terminal = session.terminal();
        if (!address.isLoopbackAddress()) {
            terminal.tell(Notice.of(Notice.Level.WARNING, "console.not_loopback"));
        }
        terminal.say("console.listening", console.address());
        terminal.out().flush();
        new CountDownLatch(1).await();
        return ExitCode.DONE.number();
    }
}
