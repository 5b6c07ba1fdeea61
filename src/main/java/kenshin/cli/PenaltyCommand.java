package kenshin.cli;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import kenshin.billing.Penalties;
import kenshin.store.Audit;
import kenshin.store.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "penalty")
final class PenaltyCommand implements Callable<Integer> {
    @ParentCommand
    private Session session;

    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract_id")
    private String contractId;

    @Option(names = "--usage", paramLabel = "MONTH=KWH", required = true, split = ",")
    private Map<YearMonth, BigDecimal> trueKwh;

    @Option(names = "--span-known")
    private boolean spanKnown;

    @Option(names = "--reason", paramLabel = "TEXT")
    private String reason = "";

    @Option(names = "--dry-run")
    private boolean dryRun;

    @Override
    public Integer call() {
        trueKwh.values().forEach(QuoteCommand::requireUsage);
        Penalties.Request request = new Penalties.Request(contractId, new TreeMap<>(trueKwh), spanKnown);
        if (dryRun) {
            session.rehearse(Penalties.class, (penalties, run) -> penalties.rehearse(run, request));
            session.terminal().say("cli.dry_run");
            return ExitCode.DONE.number();
        }
        String why = Audit.requireReason(reason);
        return session.act("penalty", Penalties.class, (penalties, run) -> penalties.charge(run, request, why));
    }
}
