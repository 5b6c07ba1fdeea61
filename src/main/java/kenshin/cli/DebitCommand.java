package kenshin.cli;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kenshin.collection.DebitDay;
import kenshin.core.RefusedException;
import kenshin.desk.DeclareNotSent;
import kenshin.desk.MarkSent;
import kenshin.desk.RebuildBankFile;
import kenshin.desk.SettleDebit;
import kenshin.formats.zengin.ResultCode;
import kenshin.nightly.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "debit")
final class DebitCommand extends Subcommand {
    private static final Map<String, ResultCode> RESULTS = Map.of(
            "collected", ResultCode.COLLECTED, "failed", ResultCode.OTHER, "stopped", ResultCode.STOPPED_BY_ORIGINATOR);

    @Option(names = "--date", paramLabel = "DATE", required = true)
    private LocalDate date;

    @Option(names = "--not-sent", paramLabel = "RETAILER")
    private @Nullable String notSent;

    @Option(names = "--sent", paramLabel = "RETAILER")
    private @Nullable String sent;

    @Option(names = "--undo-sent", paramLabel = "RETAILER")
    private @Nullable String undoSent;

    @Option(names = "--rebuild", paramLabel = "RETAILER")
    private @Nullable String rebuild;

    @Option(names = "--settle", paramLabel = "CONTRACT")
    private @Nullable String settle;

    @Option(names = "--as", paramLabel = "RESULT")
    private @Nullable String result;

    @Option(names = "--anyway")
    private boolean anyway;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        requireOneAct();
        if (settle != null || result != null) {
            return options.submit(settling());
        }
        if (sent != null) {
            return options.submit(new MarkSent(new DebitDay(sent, date), true));
        }
        if (undoSent != null) {
            return options.submit(new MarkSent(new DebitDay(undoSent, date), false));
        }
        if (rebuild != null) {
            RebuildBankFile act = new RebuildBankFile(new DebitDay(rebuild, date), anyway);
            int exitCode = options.submit(act);
            return options.dryRun() ? exitCode : new TaskRunner(session).run(act.writing(options.reason()));
        }
        if (notSent != null) {
            if (anyway) {
                throw new RefusedException("collection.anyway_and_not_sent");
            }
            return options.submit(new DeclareNotSent(new DebitDay(notSent, date)));
        }
        if (options.dryRun()) {
            throw new RefusedException("desk.no_dry_run_of_debit");
        }
        return new TaskRunner(session).run(anyway ? Task.debitAnyway(date, options.reason()) : Task.debit(date));
    }

    private void requireOneAct() {
        if (Stream.of(notSent, sent, undoSent, rebuild, settle)
                                .filter(Objects::nonNull)
                                .count()
                        > 1
                || (anyway && (sent != null || undoSent != null))) {
            throw new RefusedException("bankfile.one_act");
        }
    }

    private SettleDebit settling() {
        ResultCode code = RESULTS.get(Objects.toString(result, ""));
        if (settle == null || code == null || anyway) {
            throw new RefusedException("unknown.say_what");
        }
        return new SettleDebit(date, settle, code);
    }
}
