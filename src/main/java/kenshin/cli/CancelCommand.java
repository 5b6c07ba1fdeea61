package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.desk.Cancel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "cancel")
final class CancelCommand implements Callable<Integer> {
    @Parameters(paramLabel = "INVOICE", descriptionKey = "cancelled_invoice")
    private String number;

    @Option(names = "--bill-again")
    private boolean billAgain;

    @Option(names = "--despite-credit")
    private boolean despiteCredit;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new Cancel(number, billAgain, despiteCredit));
    }
}
