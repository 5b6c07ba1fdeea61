package kenshin.cli;

import java.time.LocalDate;
import java.util.concurrent.Callable;
import kenshin.desk.Instalments;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "instalments")
final class InstalmentsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract_id")
    private String contractId;

    @Option(names = "--count", paramLabel = "N", required = true, descriptionKey = "instalment_count")
    private int count;

    @Option(names = "--from", paramLabel = "DATE", descriptionKey = "first_instalment")
    private @Nullable LocalDate from;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new Instalments(contractId, count, from));
    }
}
