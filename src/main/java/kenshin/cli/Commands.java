package kenshin.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Every command, in the order of the help. */
final class Commands {
    private static final List<Class<?>> ALL = List.of(
            DemoCommand.class,
            InitCommand.class,
            CheckCommand.class,
            NightlyCommand.class,
            ImportCommand.class,
            BillCommand.class,
            DebitCommand.class,
            ReplaceResultCommand.class,
            WithdrawInputCommand.class,
            ReconcileCommand.class,
            DocumentsCommand.class,
            RunsCommand.class,
            RerunCommand.class,
            HoldsCommand.class,
            EstimateCommand.class,
            RebillCommand.class,
            CancelCommand.class,
            MatchCommand.class,
            SetAsideCommand.class,
            ExplainCommand.class,
            UnmatchCommand.class,
            PenaltyCommand.class,
            WaiveCommand.class,
            ReverseCommand.class,
            RefundCommand.class,
            RefundAccountCommand.class,
            DeferCommand.class,
            InstalmentsCommand.class,
            WriteOffCommand.class,
            LettersCommand.class,
            CloseCommand.class,
            ReopenCommand.class,
            AccountingCommand.class,
            AccountCommand.class,
            ExportCommand.class,
            QuoteCommand.class,
            FuelCommand.class,
            SpotCommand.class,
            RevisionCommand.class,
            TrialCommand.class,
            CompareCommand.class,
            GoLiveCommand.class,
            ServeCommand.class,
            UserCommand.class,
            WorkerCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            GenerateCommand.class,
            CompletionCommand.class);

    private Commands() {}

    /** The parser reads each command's options by reflection, so a call that starts with its command gets that one alone. */
    static CommandLine addTo(CommandLine root, List<String> arguments) {
        List<Class<?>> called = ALL.stream()
                .filter(type -> type != CompletionCommand.class
                        && arguments.indexOf(type.getAnnotation(Command.class).name()) == 0)
                .toList();
        (called.isEmpty() ? ALL : called).forEach(root::addSubcommand);
        return root;
    }
}
