package kenshin.cli;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kenshin.billing.HoldList;
import kenshin.core.Counts;
import kenshin.desk.DiscardHold;
import kenshin.desk.ReleaseHold;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "holds")
final class HoldsCommand extends Subcommand {
    private static final int SHOWN_PER_REASON = 10;

    @Option(names = "--month", paramLabel = "MONTH")
    private @Nullable YearMonth month;

    @Override
    public Integer call() {
        Map<String, List<HoldList.Item>> first = new LinkedHashMap<>();
        Map<String, Long> counts = new HashMap<>();
        try (Workspace workspace = session.openToRead()) {
            workspace.get(HoldList.class).forEach(month, item -> {
                if (counts.merge(item.reason().code(), 1L, Long::sum) <= SHOWN_PER_REASON) {
                    first.computeIfAbsent(item.reason().code(), reason -> new ArrayList<>())
                            .add(item);
                }
            });
        }
        first.forEach((reason, items) -> show(reason, items, counts.getOrDefault(reason, 0L)));
        if (first.isEmpty()) {
            session.terminal().say("cli.no_holds");
        } else {
            session.terminal().say("cli.all_holds", session.commandLine("export holds"));
        }
        return ExitCode.DONE.number();
    }

    private void show(String reason, List<HoldList.Item> items, long count) {
        Terminal terminal = session.terminal();
        terminal.print(reason + " (" + Counts.grouped(count) + ")");
        for (HoldList.Item item : items) {
            new TextTable("llll")
                    .row(item.id(), item.fault().placeIn(item.file()), item.supplyPoint(), item.periodStart())
                    .printTo(terminal.out(), "  ");
            terminal.print("    " + terminal.text(item.fault().message()));
        }
        if (count > items.size()) {
            terminal.print("  " + terminal.text("cli.more_rows", count - items.size()));
        }
        terminal.print("  → " + terminal.text(items.get(0).remedy()));
        terminal.print("");
    }

    @Command(name = "release")
    int release(@Mixin HoldOptions hold, @Mixin ActOptions options) {
        return options.submit(new ReleaseHold(hold.target()));
    }

    @Command(name = "discard")
    int discard(@Mixin HoldOptions hold, @Mixin ActOptions options) {
        return options.submit(new DiscardHold(hold.target()));
    }
}
