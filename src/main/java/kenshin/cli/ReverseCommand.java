package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.desk.Reverse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reverse")
final class ReverseCommand implements Callable<Integer> {
    @Parameters(paramLabel = "REFERENCE", descriptionKey = "reversed_entry")
    private String reference;

    @Option(names = "--to", paramLabel = "CONTRACT", descriptionKey = "right_contract")
    private @Nullable String toContractId;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new Reverse(reference, toContractId));
    }
}
