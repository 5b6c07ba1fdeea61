package kenshin.rating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.tariff.ContractSize;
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
        bill.pieces().stream()
                .map(Piece::fuel)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(unit -> sections.add(ofFuel(unit)));
        for (int index = 0; index < bill.pieces().size(); index++) {
            sections.add(piece(bill.pieces().get(index), bill.linesOf(index)));
        }
        sections.add(total(bill));
        return new Working(sections);
    }

    /** The averaging period, its prices, and each component's formula. */
    public static Section ofFuel(FuelUnit unit) {
        return FuelRule.working(unit);
    }

    private static Section periodAndUsage(Bill bill) {
        UsagePeriod period = bill.period();
        List<Message> steps = new ArrayList<>();
        steps.add(Message.of("rating.work.period", period.start(), period.lastDay(), period.days()));
        steps.add(month(bill));
        steps.add(bill.proration() == null ? ProrationRule.usualWorking(bill) : bill.proration());
        Estimate estimate = bill.estimate();
        if (estimate != null) {
            steps.add(estimate.basis().label());
            steps.add(estimate.working(period.days(), bill.meteredKwh()));
        }
        if (bill.lines().stream().anyMatch(line -> line.kind() == Line.Kind.BAND)) {
            steps.add(Message.of("rating.work.usage_bands", bill.meteredKwh(), bill.kwh()));
        } else if (bill.meteredKwh().compareTo(BigDecimal.valueOf(bill.kwh())) == 0) {
            steps.add(Message.of("rating.work.usage", bill.kwh()));
        } else {
            steps.add(Message.of("rating.work.usage_rounded", bill.meteredKwh(), bill.kwh()));
        }
        if (bill.pieces().size() > 1) {
            String parts = Figures.joined(bill.pieces().stream().map(Piece::kwh), " + ");
            String cause = bill.splitByRevision() ? "rating.work.revised" : "rating.work.split";
            steps.add(Message.of(cause + (bill.splitByHalfHours() ? "_half_hours" : "_days"), parts));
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

    private static Section piece(Piece piece, List<Line> lines) {
        List<Message> steps = new ArrayList<>();
        ContractSize size = piece.size();
        if (size != null
                && piece.ruledSize() == null
                && piece.contractedSize() != null
                && !size.equals(piece.contractedSize())) {
            steps.add(Message.of("rating.work.size", piece.contractedSize(), size));
        }
        Share share = piece.share();
        if (!share.isWhole()) {
            steps.add(Message.of("rating.work.piece_share", share.days(), share.denominator()));
        }
        if (!piece.widths().isEmpty()) {
            steps.add(TierRule.working(piece.widths(), share));
        }
        for (int index = 0; index < lines.size(); index++) {
            steps.addAll(Charges.working(lines.get(index), piece, lines.subList(0, index)));
        }
        String name = size == null ? piece.planName() : piece.planName() + " " + size;
        UsagePeriod days = piece.period();
        return new Section(
                Message.of("rating.work.title_piece", name, days.start(), days.lastDay(), piece.kwh()), steps);
    }

    private static Section total(Bill bill) {
        List<Message> steps = new ArrayList<>();
        Yen levy = bill.amount(Column.LEVY);
        Yen charge = bill.total().minus(levy);
        for (Line line : bill.linesOf(Line.WHOLE_BILL)) {
            if (line.kind() == Line.Kind.LEVY) {
                steps.add(RoundingRule.working(bill, charge));
            }
            if (line.kind() != Line.Kind.ROUNDING) {
                steps.addAll(Charges.working(line, bill.lastPiece(), List.of()));
            }
        }
        steps.add(Message.of("rating.work.total", charge, levy, bill.total()));
        steps.add(Message.of("rating.work.tax", bill.total(), bill.taxPercent(), 100 + bill.taxPercent(), bill.tax()));
        return new Section(Message.of("rating.work.title_total"), steps);
    }
}
