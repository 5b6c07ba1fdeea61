package kenshin.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import kenshin.billing.Quotes;
import kenshin.core.RefusedException;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.ContractTerm;
import kenshin.rating.Hold;
import kenshin.rating.ModelHousehold;
import kenshin.rating.Particulars;
import kenshin.rating.Rating;
import kenshin.rating.Reading;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "quote")
final class QuoteCommand extends Subcommand {
    private static final BigDecimal MAX_KWH = BigDecimal.valueOf(1_000_000_000);

    @Option(names = "--input", paramLabel = "DIR", descriptionKey = "lookup_input")
    private @Nullable Path input;

    @Option(names = "--plan", paramLabel = "ID")
    private @Nullable String planId;

    @Option(names = "--all-plans")
    private boolean allPlans;

    @Option(names = "--size", paramLabel = "SIZE")
    private @Nullable ContractSize size;

    @Option(names = "--month", paramLabel = "MONTH")
    private @Nullable YearMonth month;

    @Option(names = "--contract", paramLabel = "ID")
    private @Nullable String contractId;

    @Option(names = "--kwh", paramLabel = "KWH")
    private @Nullable BigDecimal kwh;

    @Option(names = "--period-start", paramLabel = "DATE")
    private @Nullable LocalDate periodStart;

    @Option(names = "--reading-date", paramLabel = "DATE")
    private @Nullable LocalDate readingDate;

    @Option(names = "--move-in")
    private boolean moveIn;

    @Option(names = "--move-out")
    private boolean moveOut;

    @Option(names = "--transfer")
    private boolean transfer;

    @Mixin
    private final ParticularsOptions particulars = new ParticularsOptions();

    static void requireUsage(BigDecimal usage) {
        if (usage.signum() < 0 || usage.compareTo(MAX_KWH) >= 0 || usage.scale() > 3) {
            throw new RefusedException("cli.not_a_usage", usage.toString());
        }
    }

    @Override
    public Integer call() {
        String contract = contractId;
        if (contract == null) {
            ModelHousehold household = household();
            return session.lookUp(input, data -> quoteHousehold(new Quotes(data), household));
        }
        if (kwh != null
                || periodStart != null
                || readingDate != null
                || moveIn
                || moveOut
                || transfer
                || !particulars.read().equals(Particulars.NONE)) {
            throw new RefusedException("cli.quote_real_or_made_up");
        }
        return session.lookUp(input, data -> quoteMember(new Quotes(data), contract));
    }

    private ModelHousehold household() {
        if (kwh == null || (planId == null && !allPlans)) {
            throw new RefusedException("cli.quote_needs");
        }
        requireUsage(kwh);
        if (periodStart == null && readingDate == null && !moveIn && !moveOut) {
            YearMonth billed = month == null ? YearMonth.from(session.today()) : month;
            return ModelHousehold.ofMonth(size, billed, kwh, !transfer);
        }
        if (periodStart == null || readingDate == null || !periodStart.isBefore(readingDate)) {
            throw new RefusedException("cli.quote_period");
        }
        return new ModelHousehold(
                size, new UsagePeriod(periodStart, readingDate), month, kwh, !transfer, moveIn, moveOut);
    }

    private ExitCode quoteHousehold(Quotes quotes, ModelHousehold household) {
        if (planId != null && !allPlans) {
            return show(quotes.quote(quotes.plan(planId), household, particulars.read()));
        }
        compare(quotes.plans(), plan -> quotes.quote(plan, household, particulars.read()));
        return ExitCode.DONE;
    }

    private ExitCode quoteMember(Quotes quotes, String contract) {
        Quotes.RealUsage real = quotes.usageOf(contract, month);
        ExitCode exitCode = ExitCode.DONE;
        for (Reading reading : real.readings()) {
            ContractTerm term = Contracts.inForce(real.terms(), reading.period().lastDay());
            ContractSize asked = size == null ? term.size() : size;
            session.terminal().say("cli.quote_for", contract, term.planId(), reading.period());
            if (allPlans) {
                compare(
                        quotes.plans().stream()
                                .filter(plan -> term.supplyPoint().isIn(plan.area()))
                                .toList(),
                        plan -> quotes.quote(real, reading, plan, asked));
            } else {
                Rating rating = planId == null && size == null
                        ? quotes.quote(real, reading)
                        : quotes.quote(real, reading, quotes.plan(planId == null ? term.planId() : planId), asked);
                exitCode = show(rating) == ExitCode.DONE ? exitCode : ExitCode.HELD;
            }
        }
        return exitCode;
    }

    private ExitCode show(Rating rating) {
        if (rating instanceof Bill bill) {
            BillText.print(session.terminal(), bill);
            return ExitCode.DONE;
        }
        session.terminal().tell(new Notice(Notice.Level.HELD, "", ((Hold) rating).message()));
        return ExitCode.HELD;
    }

    /** Cheapest first; a plan that cannot price this usage says why. */
    private void compare(List<Plan> plans, Function<Plan, Rating> quote) {
        Terminal terminal = session.terminal();
        List<Bill> bills = new ArrayList<>();
        List<String> unpriced = new ArrayList<>();
        for (Plan plan : plans) {
            Rating rating = quote.apply(plan);
            if (rating instanceof Bill bill) {
                bills.add(bill);
            } else if (rating instanceof Hold hold) {
                unpriced.add(plan.id() + ": " + terminal.text(hold.message()));
            }
        }
        bills.sort(Comparator.comparing(Bill::total));
        TextTable table = new TextTable("llrrrrrrrrrr").heading(terminal.text("cli.plans_heading"));
        for (Bill bill : bills) {
            List<@Nullable Object> cells = new ArrayList<>(
                    Arrays.asList(bill.planId(), bill.lastPiece().size(), bill.kwh()));
            Arrays.stream(Column.values()).map(bill::amount).forEach(cells::add);
            cells.add(bill.total());
            table.row(cells.toArray());
        }
        table.printTo(terminal.out(), "");
        unpriced.forEach(terminal::print);
    }
}
