package kenshin.console.billing;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kenshin.billing.Invoices;
import kenshin.console.view.ValueFormat;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.Contracts;
import kenshin.intake.UsageHistory;
import kenshin.nightly.Workspace;
import kenshin.rating.Bill;
import kenshin.rating.Line;
import kenshin.rating.change.BillChange;
import kenshin.rating.change.Cause;
import kenshin.tariff.ContractSize;
import org.jspecify.annotations.Nullable;

/** An invoice beside those of the month before and of the year before, in words. */
record Comparisons(Workspace workspace, ValueFormat words, Bill bill) {
    /** A cause, what changed, and what that costs. */
    public record Part(String cause, String detail, Yen amount) {}

    /**
     * One comparison.
     *
     * @param sentence to be read out
     * @param basis what the earlier bill is; empty if there is none
     * @param invoiceNo null unless the earlier bill is ours
     */
    public record Comparison(
            String title,
            String sentence,
            String basis,
            @Nullable String invoiceNo,
            List<Part> rows,
            Yen difference) {}

    /** What is known of the earlier bill. Only ours has lines. */
    private record Earlier(long kwh, int days, @Nullable Bill bill) {}

    /** Takes all the invoices of the bill's contract. */
    List<Comparison> among(List<Invoices.Filed> invoices) {
        return List.of(
                with("month", bill.month().minusMonths(1), invoices),
                with("year", bill.month().minusYears(1), invoices));
    }

    /** The sentence of the first comparison that has an earlier bill. */
    String inShort(List<Invoices.Filed> invoices) {
        return among(invoices).stream()
                .filter(each -> !each.basis().isEmpty())
                .findFirst()
                .map(Comparison::sentence)
                .orElseGet(() -> words.text("change.alone", bill.month(), bill.total()));
    }

    /** Of two invoices for one month, the longer stands for it. */
    private Comparison with(String span, YearMonth month, List<Invoices.Filed> invoices) {
        String name = words.text("change.name." + span);
        String title = words.text("change.title." + span, month);
        List<Invoices.Filed> ofMonth = invoices.stream()
                .filter(filed -> filed.invoice().bill().month().equals(month))
                .toList();
        Invoices.Filed ours = ofMonth.stream()
                .filter(Invoices.Filed::stands)
                .max(Comparator.comparing(
                        filed -> filed.invoice().bill().period().days()))
                .orElse(null);
        if (ours != null) {
            Bill before = ours.invoice().bill();
            Earlier earlier = new Earlier(before.kwh(), before.period().days(), before);
            BillChange change = BillChange.between(before, bill);
            String basis = words.text(
                    ours.replaces() == null ? "change.basis" : "change.basis_corrected",
                    before.total(),
                    earlier.kwh(),
                    earlier.days());
            return new Comparison(
                    title,
                    sentence(name, change, earlier),
                    basis,
                    ours.invoice().number(),
                    rows(change, earlier),
                    change.difference());
        }
        return historyOf(month)
                .map(past -> withHistory(name, title, past))
                .orElseGet(() ->
                        onlyWords(title, words.text(ofMonth.isEmpty() ? "change.none" : "change.taken_back", month)));
    }

    private Comparison withHistory(String name, String title, PastPeriod past) {
        Earlier earlier = new Earlier(past.wholeKwh(), past.period().days(), null);
        Yen total = past.total();
        if (total == null) {
            return onlyWords(
                    title,
                    words.text(
                            "change.kwh_only",
                            name,
                            earlier.kwh(),
                            earlier.days(),
                            bill.kwh(),
                            bill.period().days()));
        }
        BillChange change = BillChange.fromTotals(earlier.kwh(), earlier.days(), total, bill);
        String basis = words.text("change.basis_history", total, earlier.kwh(), earlier.days());
        return new Comparison(
                title, sentence(name, change, earlier), basis, null, rows(change, earlier), change.difference());
    }

    private static Comparison onlyWords(String title, String sentence) {
        return new Comparison(title, sentence, "", null, List.of(), Yen.ZERO);
    }

    private Optional<PastPeriod> historyOf(YearMonth month) {
        List<SupplyPoint> point = List.of(bill.supplyPoint());
        return workspace.get(UsageHistory.class).at(point).getOrDefault(bill.supplyPoint(), List.of()).stream()
                .filter(past -> past.month().equals(month))
                .filter(past -> UsageHistory.contractOf(
                                past,
                                workspace.get(Contracts.class).at(point).getOrDefault(bill.supplyPoint(), List.of()))
                        .equals(Optional.of(bill.contractId())))
                .max(Comparator.comparing(past -> past.period().days()));
    }

    private String sentence(String name, BillChange change, Earlier earlier) {
        Yen difference = change.difference();
        if (difference.isZero()) {
            return words.text("change.same", bill.month(), bill.total(), name);
        }
        String why = change.mainCauses().stream()
                .map(cause -> detail(cause, earlier))
                .reduce((one, other) -> words.text("change.and", one, other))
                .orElseThrow();
        return difference.isPositive()
                ? words.text("change.higher", bill.month(), bill.total(), name, difference, why)
                : words.text("change.lower", bill.month(), bill.total(), name, difference.negate(), why);
    }

    private List<Part> rows(BillChange change, Earlier earlier) {
        return change.parts().entrySet().stream()
                .map(part -> new Part(
                        words.text("change.cause." + part.getKey().code()),
                        detail(part.getKey(), earlier),
                        part.getValue()))
                .toList();
    }

    private String detail(Cause cause, Earlier earlier) {
        String key = "change.detail." + cause.code();
        Bill before = Objects.requireNonNullElse(earlier.bill(), bill);
        return switch (cause) {
            case USAGE -> words.text(key, earlier.kwh(), bill.kwh());
            case DAYS ->
                earlier.days() == bill.period().days()
                        ? words.text("change.detail.share")
                        : words.text(key, earlier.days(), bill.period().days());
            case FUEL -> units(key, before, Line.Kind.FUEL);
            case MARKET -> units(key, before, Line.Kind.MARKET);
            case LEVY -> units(key, before, Line.Kind.LEVY);
            case SUBSIDY -> subsidy(key, before);
            case PLAN ->
                words.text(
                        key, before.pieces().get(0).planName(), bill.lastPiece().planName());
            case SIZE -> size(key, before);
            default -> words.text(key);
        };
    }

    private String units(String key, Bill before, Line.Kind kind) {
        return words.text(key, BillChange.unitOf(before, kind), BillChange.unitOf(bill, kind));
    }

    private String subsidy(String key, Bill before) {
        BigDecimal was = BillChange.unitOf(before, Line.Kind.SUBSIDY).negate();
        BigDecimal is = BillChange.unitOf(bill, Line.Kind.SUBSIDY).negate();
        if (is.signum() == 0) {
            return words.text("change.detail.subsidy_ended", was);
        }
        return was.signum() == 0 ? words.text("change.detail.subsidy_began", is) : words.text(key, was, is);
    }

    private String size(String key, Bill before) {
        ContractSize was = before.pieces().get(0).size();
        ContractSize is = bill.lastPiece().size();
        return was == null || is == null || was.equals(is)
                ? words.text("change.detail.power_factor")
                : words.text(key, was, is);
    }
}
