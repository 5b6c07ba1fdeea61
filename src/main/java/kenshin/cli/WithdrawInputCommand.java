package kenshin.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kenshin.desk.WithdrawInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "withdraw-input")
final class WithdrawInputCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", descriptionKey = "waiting_file")
    private Path file;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new WithdrawInput(file));
    }
}
