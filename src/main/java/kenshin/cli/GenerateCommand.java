package kenshin.cli;

import java.nio.file.Path;
import java.time.YearMonth;
import kenshin.core.Counts;
import kenshin.sample.Generator;
import kenshin.store.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate")
final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", descriptionKey = "new_folder")
    private Path folder;

    @Option(names = "--contracts", paramLabel = "N")
    private int contracts = 1_000;

    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth firstMonth;

    @Option(names = "--months", paramLabel = "N")
    private int months = 1;

    @Option(names = "--usage", paramLabel = "monthly|mixed|xml")
    private Generator.Usage usage = Generator.Usage.MIXED;

    @Option(names = "--seed", paramLabel = "N")
    private long seed = 1;

    @Override
    public Integer call() {
        new Generator(new Generator.Options(seed, contracts, firstMonth, months, usage)).writeTo(folder);

        session.terminal().say("cli.generated", Counts.grouped(contracts), months, Terminal.shown(folder));
        return ExitCode.DONE.number();
    }
}
