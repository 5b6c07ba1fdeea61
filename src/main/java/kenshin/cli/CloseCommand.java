package kenshin.cli;

import java.time.YearMonth;
import java.util.concurrent.Callable;
import kenshin.desk.CloseMonth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "close")
final class CloseCommand implements Callable<Integer> {
    @Option(names = "--month", paramLabel = "MONTH", required = true, descriptionKey = "calendar_month")
    private YearMonth month;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new CloseMonth(month));
    }
}
