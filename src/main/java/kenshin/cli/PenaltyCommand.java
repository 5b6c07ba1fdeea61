package kenshin.cli;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import kenshin.billing.Penalties;
import kenshin.desk.ChargePenalty;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "penalty")
final class PenaltyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract_id")
    private String contractId;

    @Option(names = "--usage", paramLabel = "MONTH=KWH", required = true, split = ",")
    private Map<YearMonth, BigDecimal> trueKwh;

    @Option(names = "--span-known")
    private boolean spanKnown;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        trueKwh.values().forEach(QuoteCommand::requireUsage);
        Penalties.Request request = new Penalties.Request(contractId, new TreeMap<>(trueKwh), spanKnown);
        return options.submit(new ChargePenalty(request));
    }
}
