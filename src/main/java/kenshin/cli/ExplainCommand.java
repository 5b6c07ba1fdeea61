package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.desk.ExplainBankItem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain")
final class ExplainCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ITEM", descriptionKey = "explain_item")
    private String item;

    @Option(names = "--line", paramLabel = "ID", descriptionKey = "explain_line")
    private @Nullable String lineId;

    @Option(names = "--undo", descriptionKey = "explain_undo")
    private boolean undo;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new ExplainBankItem(item, lineId, undo));
    }
}
