package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.desk.UnmatchTransfer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "unmatch")
final class UnmatchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ID", descriptionKey = "bank_line")
    private String lineId;

    @Option(names = "--name-only", descriptionKey = "unmatch_name_only")
    private boolean nameOnly;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new UnmatchTransfer(lineId, nameOnly));
    }
}
