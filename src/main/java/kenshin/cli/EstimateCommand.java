package kenshin.cli;

import java.time.LocalDate;
import java.util.concurrent.Callable;
import kenshin.billing.Estimates;
import kenshin.core.Coded;
import kenshin.core.RefusedException;
import kenshin.desk.EnterEstimate;
import kenshin.rating.Estimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "estimate")
final class EstimateCommand implements Callable<Integer> {
    @Mixin
    private HoldOptions hold;

    @Option(names = "--basis", paramLabel = "BASIS", required = true)
    private String basis;

    @Option(names = "--reading-date", paramLabel = "DATE")
    private @Nullable LocalDate readingDate;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        Estimate.Basis chosen = Coded.find(Estimate.Basis.class, basis.replace('-', '_'))
                .orElseThrow(() -> new RefusedException("cli.not_a_basis", basis));
        Estimates.Request request = new Estimates.Request(hold.target(), readingDate, chosen);
        return options.submit(new EnterEstimate(request));
    }
}
