package kenshin.rating;

import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.ContractOption;
import kenshin.tariff.PlanVersion;

/**
 * The options of a contract (オプション, 付帯割引): those of the period's last row, once and unprorated, in the order written.
 * A discount stops at a charge of 0. The rule is our own, made to fit published examples.
 */
final class OptionRule {
    private OptionRule() {}

    static void apply(BillDraft bill) {
        Offer last = bill.last();
        for (Particulars.Option taken : last.term().particulars().options()) {
            fault(last.term(), taken, last.version()).ifPresent(fault -> {
                throw new Held(HoldReason.UNKNOWN_OPTION, fault);
            });
            bill.lines.add(line(bill, find(taken, last.version()).orElseThrow(), taken.count()));
        }
    }

    static Optional<ContractOption> find(Particulars.Option taken, PlanVersion version) {
        return version.all(ContractOption.class).stream()
                .filter(option -> option.id().equals(taken.id()))
                .findFirst();
    }

    static Optional<Message> fault(ContractTerm term, Particulars.Option taken, PlanVersion version) {
        ContractOption option = find(taken, version).orElse(null);
        if (option == null) {
            return Optional.of(Message.of("rating.unknown_option", term.contractId(), taken.id(), term.planId()));
        }
        return taken.count() > 1 && option.basis() != ContractOption.Basis.AMOUNT
                ? Optional.of(Message.of("rating.option_not_counted", term.contractId(), taken.id()))
                : Optional.empty();
    }

    private static Line line(BillDraft bill, ContractOption option, int count) {
        String name = option.name();
        BigDecimal base = switch (option.basis()) {
            case AMOUNT -> BigDecimal.valueOf(count);
            case PER_KWH -> BigDecimal.valueOf(bill.kwh());
            case PERCENT ->
                Line.sum(
                                bill.lines,
                                option.of().stream()
                                        .map(code -> Coded.of(Column.class, code))
                                        .toArray(Column[]::new))
                        .toDecimal();
        };
        String formula = switch (option.basis()) {
            case AMOUNT -> price(option.value()) + " × " + count;
            case PER_KWH -> base + " kWh × " + price(option.value());
            case PERCENT -> price(base) + " × " + plain(option.value()) + "%";
        };
        BigDecimal exact =
                base.multiply(option.value()).movePointLeft(option.basis() == ContractOption.Basis.PERCENT ? 2 : 0);
        Yen amount = cut(exact, option);
        List<Message> steps = new ArrayList<>(
                List.of(Message.of("rating.work.named", name, formula + Figures.equalTo(exact, amount), amount)));
        BigDecimal max = option.max();
        if (max != null && exact.abs().compareTo(max) > 0) {
            amount = cut(exact.signum() < 0 ? max.negate() : max, option);
            steps.add(Message.of("rating.work.capped", name, amount));
        }
        Yen floor = bill.sum().negate().min(Yen.ZERO);
        if (amount.compareTo(floor) < 0) {
            amount = floor;
            steps.add(Message.of("rating.work.option_stops", name, amount));
        }
        Line line = Line.lump(Kind.OPTION, Line.WHOLE_BILL, name, amount);
        return line.explained(count == 1 ? line.label() : Message.of("rating.line.option_times", name, count), steps);
    }

    private static Yen cut(BigDecimal yen, ContractOption option) {
        return Yen.of(Rounding.CUT.apply(yen, option.wholeYen() ? 0 : 2));
    }
}
