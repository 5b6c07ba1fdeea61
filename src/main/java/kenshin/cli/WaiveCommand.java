package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.desk.Waive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "waive")
final class WaiveCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ITEM", descriptionKey = "waived_item")
    private String item;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new Waive(item));
    }
}
