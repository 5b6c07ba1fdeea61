package kenshin.cli;

import java.nio.file.Path;
import java.util.Map;
import kenshin.nightly.Check;
import kenshin.store.Count;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check")
final class CheckCommand extends Subcommand {
    @Option(names = "--input", paramLabel = "DIR", required = true)
    private Path input;

    @Override
    public Integer call() {
        session.terminal().listEveryNotice();
        Outcome outcome = Check.run(session.caller(), input, session.clock());
        Map<Notice.Level, Long> found = outcome.noticesByLevel();
        session.terminal()
                .say(
                        "cli.checked",
                        outcome.count(Count.FILES_IMPORTED) + outcome.count(Count.FILES_REFUSED),
                        outcome.count(Count.FILES_REFUSED),
                        found.getOrDefault(Notice.Level.HELD, 0L),
                        found.getOrDefault(Notice.Level.WARNING, 0L));
        return outcome.exitCode().number();
    }
}
