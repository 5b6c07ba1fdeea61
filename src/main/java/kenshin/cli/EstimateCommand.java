package kenshin.cli;

import java.time.LocalDate;
import java.util.concurrent.Callable;
import kenshin.billing.Estimates;
import kenshin.billing.HoldDesk;
import kenshin.core.Coded;
import kenshin.core.RefusedException;
import kenshin.rating.Estimate;
import kenshin.store.Audit;
import kenshin.store.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "estimate")
final class EstimateCommand implements Callable<Integer> {
    @ParentCommand
    private Session session;

    @Parameters(paramLabel = "HOLD", descriptionKey = "hold")
    private String hold;

    @Option(names = "--basis", paramLabel = "BASIS", required = true)
    private String basis;

    @Option(names = "--period-start", paramLabel = "DATE")
    private @Nullable LocalDate periodStart;

    @Option(names = "--reading-date", paramLabel = "DATE")
    private @Nullable LocalDate readingDate;

    @Option(names = "--reason", paramLabel = "TEXT")
    private String reason = "";

    @Option(names = "--dry-run")
    private boolean dryRun;

    @Override
    public Integer call() {
        Estimate.Basis chosen = Coded.find(Estimate.Basis.class, basis.replace('-', '_'))
                .orElseThrow(() -> new RefusedException("cli.not_a_basis", basis));
        Estimates.Request request = new Estimates.Request(new HoldDesk.Target(hold, periodStart), readingDate, chosen);
        if (dryRun) {
            session.rehearse(Estimates.class, (estimates, run) -> estimates.rehearse(run, request));
            session.terminal().say("cli.dry_run");
            return ExitCode.DONE.number();
        }
        String why = Audit.requireReason(reason);
        return session.act("estimate", Estimates.class, (estimates, run) -> estimates.enter(run, request, why));
    }
}
