package kenshin.cli;

import java.util.List;
import java.util.concurrent.Callable;
import kenshin.desk.SetTransferAside;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "set-aside")
final class SetAsideCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "ID", descriptionKey = "bank_line")
    private List<String> lineIds;

    @Option(names = "--typed", paramLabel = "REFERENCE", descriptionKey = "aside_typed")
    private @Nullable String typed;

    @Option(names = "--cancels", paramLabel = "ID", descriptionKey = "aside_cancels")
    private @Nullable String cancels;

    @Option(names = "--remember", descriptionKey = "aside_remember")
    private boolean remember;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new SetTransferAside(lineIds, typed, cancels, remember));
    }
}
