package kenshin.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Locale;
import java.util.stream.Stream;
import kenshin.core.Counts;
import kenshin.core.Yen;
import kenshin.documents.Revision;
import kenshin.documents.Revisions;
import kenshin.store.Outcome;
import kenshin.tariff.ContractSize;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "revision")
final class RevisionCommand extends Subcommand {
    private static final String INDENT = "  ";

    @Parameters(paramLabel = "FILE", descriptionKey = "draft_tariff")
    private Path draft;

    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth month;

    @Option(names = "--from", paramLabel = "MONTH")
    private @Nullable YearMonth from;

    @Option(names = "--size", paramLabel = "SIZE", defaultValue = "30A")
    private ContractSize size;

    @Option(names = "--kwh", paramLabel = "KWH", defaultValue = "260")
    private BigDecimal kwh;

    @Option(names = "--font", paramLabel = "FILE")
    private @Nullable String font;

    @Override
    public Integer call() {
        QuoteCommand.requireUsage(kwh);
        Revisions.Request request = new Revisions.Request(
                draft,
                month,
                from,
                size,
                kwh,
                DocumentsCommand.fontOf(session, font).orElse(null));
        Outcome outcome = session.rehearse(Revisions.class, (revisions, run) -> show(revisions.compare(run, request)))
                .outcome();
        session.terminal().print("");
        session.terminal().say("documents.revision.nothing_stored");
        session.terminal().summarize(outcome);
        return outcome.exitCode().number();
    }

    private void show(Revision revision) {
        Terminal terminal = session.terminal();
        terminal.say("documents.revision.title", revision.from(), revision.month());
        showPrices(revision);
        if (!revision.models().isEmpty()) {
            TextTable models = new TextTable("llrrr").heading(terminal.text("documents.revision.model_heading"));
            revision.models()
                    .forEach(model -> models.row(
                            model.after().lastPiece().planName(),
                            model.household(),
                            model.before().total(),
                            model.after().total(),
                            signed(model.difference())));
            print(models);
        }
        if (revision.overall().invoices() > 0) {
            showEffect(revision);
        }
        if (revision.unpriced() > 0) {
            terminal.say("documents.revision.unpriced", Counts.grouped(revision.unpriced()));
        }
    }

    private void showPrices(Revision revision) {
        Terminal terminal = session.terminal();
        TextTable table = new TextTable("llrrr").heading(terminal.text("documents.revision.price_heading"));
        int changed = 0;
        for (Revision.Prices list : revision.prices()) {
            String name = list.name();
            for (Revision.Price price :
                    list.rows().stream().filter(Revision.Price::isChanged).toList()) {
                table.row(
                        name,
                        terminal.text(price.label()),
                        figure(price.before(), ""),
                        figure(price.after(), ""),
                        figure(price.difference(), "+"));
                name = "";
                changed++;
            }
        }
        if (changed == 0) {
            terminal.say("documents.revision.same_prices");
        } else {
            print(table);
        }
        revision.otherChanges().forEach(change -> terminal.print(INDENT + terminal.text(change)));
    }

    private void showEffect(Revision revision) {
        Terminal terminal = session.terminal();
        TextTable plans = new TextTable("lrrrrrr").heading(terminal.text("documents.revision.effect_heading"));
        for (Revision.Effect effect : Stream.concat(revision.byPlan().stream(), Stream.of(revision.overall()))
                .toList()) {
            plans.row(
                    effect.name().isEmpty() ? terminal.text("documents.revision.all") : effect.name(),
                    effect.invoices(),
                    effect.before(),
                    effect.after(),
                    signed(effect.difference()),
                    figure(effect.percent(), "+"),
                    signed(effect.median()));
        }
        print(plans);
        TextTable bands = new TextTable("rrr").heading(terminal.text("documents.revision.band_heading"));
        revision.distribution().forEach(band -> bands.row(signed(band.from()), signed(band.to()), band.invoices()));
        print(bands);
    }

    private void print(TextTable table) {
        session.terminal().print("");
        table.printTo(session.terminal().out(), INDENT);
    }

    private static String signed(Yen difference) {
        return figure(difference.toDecimal(), "+");
    }

    private static String figure(@Nullable BigDecimal value, String plus) {
        return value == null
                ? "-"
                : (value.signum() > 0 ? plus : "")
                        + String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
    }
}
