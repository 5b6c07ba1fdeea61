package kenshin.rating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.tariff.FuelUnit;

/** How a bill was computed (計算根拠), step by step, from nothing but the bill. */
public record Working(List<Section> sections) {
    public Working {
        sections = List.copyOf(sections);
    }

    /** Steps under one heading. */
    public record Section(Message title, List<Message> steps) {
        public Section {
            steps = List.copyOf(steps);
        }
    }

    public static Working of(Bill bill) {
        List<Section> sections = new ArrayList<>();
        sections.add(periodAndUsage(bill));
        List<FuelUnit> explained = new ArrayList<>();
        for (Piece piece : bill.pieces()) {
            FuelUnit fuel = piece.fuel();
            if (fuel != null && !explained.contains(fuel)) {
                explained.add(fuel);
                sections.add(ofFuel(fuel));
            }
        }
        for (int index = 0; index < bill.pieces().size(); index++) {
            sections.add(PieceWorking.of(bill.pieces().get(index), bill.linesOf(index)));
        }
        sections.add(total(bill));
        return new Working(sections);
    }

    /** The averaging period, its prices, and each component's formula. */
    public static Section ofFuel(FuelUnit unit) {
        return FuelWorking.of(unit);
    }

    private static Section periodAndUsage(Bill bill) {
        UsagePeriod period = bill.period();
        List<Message> steps = new ArrayList<>();
        steps.add(Message.of("rating.work.period", period.start(), period.lastDay(), period.days()));
        steps.add(month(bill));
        steps.add(share(bill));
        Estimate estimate = bill.estimate();
        if (estimate != null) {
            steps.add(estimate.basis().label());
            steps.add(Message.of(
                    "rating.work.estimate",
                    estimate.basisKwh(),
                    estimate.basisDays(),
                    period.days(),
                    bill.meteredKwh(),
                    estimate.agreedOn()));
        }
        if (bill.lines().stream().anyMatch(line -> line.kind() == Line.Kind.BAND)) {
            steps.add(Message.of("rating.work.usage_bands", bill.meteredKwh(), bill.kwh()));
        } else if (bill.meteredKwh().compareTo(BigDecimal.valueOf(bill.kwh())) == 0) {
            steps.add(Message.of("rating.work.usage", bill.kwh()));
        } else {
            steps.add(Message.of("rating.work.usage_rounded", bill.meteredKwh(), bill.kwh()));
        }
        if (bill.pieces().size() > 1) {
            String parts = String.join(
                    " + ",
                    bill.pieces().stream()
                            .map(piece -> Long.toString(piece.kwh()))
                            .toList());
            steps.add(
                    bill.splitByHalfHours()
                            ? Message.of("rating.work.split_half_hours", parts)
                            : Message.of("rating.work.split_days", parts));
        }
        return new Section(Message.of("rating.work.title_period"), steps);
    }

    private static Message month(Bill bill) {
        if (bill.monthGiven()) {
            return Message.of("rating.work.month_given", bill.month());
        }
        return bill.bounds().endsSupply()
                ? Message.of("rating.work.month_final", bill.month())
                : Message.of(
                        "rating.work.month_reading", bill.month(), bill.period().readingDate());
    }

    private static Message share(Bill bill) {
        int days = bill.period().days();
        int reference = Share.referenceDays(bill.month());
        int denominator = bill.lastPiece().denominator();
        if (denominator == days) {
            return Message.of("rating.work.share_whole", days, reference);
        }
        return bill.regular()
                ? Message.of("rating.work.share_length", days, reference, denominator)
                : Message.of("rating.work.share_supply", days, reference, denominator);
    }

    private static Section total(Bill bill) {
        List<Message> steps = new ArrayList<>();
        Yen levy = bill.amount(Column.LEVY);
        Yen charge = bill.total().minus(levy);
        Yen exact = charge;
        for (Line line : bill.linesOf(Line.WHOLE_BILL)) {
            if (line.kind() == Line.Kind.SUBSIDY) {
                steps.add(PieceWorking.perKwh("rating.work.subsidy", line));
            } else if (line.kind() == Line.Kind.DEBIT_DISCOUNT) {
                steps.add(Message.of("rating.work.debit_discount", line.amount()));
            } else if (line.kind() == Line.Kind.ROUNDING) {
                exact = charge.minus(line.amount());
            } else {
                steps.add(charge(bill, exact, charge));
                steps.add(PieceWorking.perKwh("rating.work.levy", line));
            }
        }
        steps.add(Message.of("rating.work.total", charge, levy, bill.total()));
        steps.add(Message.of("rating.work.tax", bill.total(), bill.taxPercent(), 100 + bill.taxPercent(), bill.tax()));
        return new Section(Message.of("rating.work.title_total"), steps);
    }

    private static Message charge(Bill bill, Yen exact, Yen charge) {
        return switch (bill.totalRounding()) {
            case CUT -> Message.of("rating.work.charge_cut", exact, charge);
            case HALF_UP -> Message.of("rating.work.charge_half_up", exact, charge);
            case UP -> Message.of("rating.work.charge_up", exact, charge);
        };
    }
}
