package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.desk.WriteOff;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "write-off")
final class WriteOffCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract_id")
    private String contractId;

    @Option(names = "--item", paramLabel = "ID")
    private @Nullable String itemId;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new WriteOff(contractId, itemId));
    }
}
