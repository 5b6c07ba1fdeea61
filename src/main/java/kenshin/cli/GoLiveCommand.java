package kenshin.cli;

import java.time.YearMonth;
import kenshin.desk.GoLive;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "go-live")
final class GoLiveCommand extends Subcommand {
    @Option(names = "--month", paramLabel = "MONTH", required = true, descriptionKey = "first_live_month")
    private YearMonth month;

    @Option(names = "--other-entries", paramLabel = "keep|reverse")
    private GoLive.@Nullable OtherEntries otherEntries;

    @Option(names = "--past-cut-off")
    private boolean pastCutOff;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        session.terminal().listEveryNotice();
        return options.submit(new GoLive(month, otherEntries, pastCutOff));
    }
}
