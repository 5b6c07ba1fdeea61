package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.desk.StartTrial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "trial")
final class TrialCommand implements Callable<Integer> {
    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new StartTrial());
    }
}
