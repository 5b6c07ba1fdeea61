package kenshin.rating;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.Decimals;
import kenshin.tariff.Plan;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;

/** Turns a reading into a bill, or into the first reason why it cannot have one yet. Safe to share between threads. */
public final class Rater {

    private final PriceBook book;
    private final Map<YearMonth, MonthRates> months = new ConcurrentHashMap<>();

    public Rater(PriceBook book) {
        this.book = book;
    }

    /** False only if half hours cannot change any bill on these rows: no plan prices them, and nothing splits. */
    public boolean wantsHalfHours(List<ContractTerm> terms) {
        for (ContractTerm term : terms) {
            if (book.tariffs().plan(term.planId()).filter(Plan::needsHalfHours).isPresent()) {
                return true;
            }
            for (ContractTerm other : terms) {
                if (other.contractId().equals(term.contractId())
                        && !(other.planId().equals(term.planId()) && Objects.equals(other.size(), term.size()))) {
                    return true;
                }
            }
        }
        return false;
    }

    public Rating rate(RatingInput input) {
        try {
            return bill(input);
        } catch (Held held) {
            return held.hold();
        } catch (ArithmeticException overflow) {
            // One absurd figure must not stop the other bills.
            return new Hold(
                    HoldReason.AMOUNT_OUT_OF_RANGE,
                    Message.of("rating.amount_out_of_range", input.reading().period()));
        }
    }

    private Bill bill(RatingInput input) {
        Reading reading = input.reading();
        Guards.requireUnbilled(reading.period(), input.billed());
        Supply supply = Supply.over(reading.period(), input.terms());
        BigDecimal metered = metered(reading);
        YearMonth given = reading.billingMonth();
        YearMonth month = given == null ? supply.impliedMonth() : supply.checked(given);
        boolean regular = supply.bounds() == Bill.Bounds.REGULAR;
        if (regular) {
            Guards.requireNoRegularBillIn(month, input.billed());
        }
        List<Offer> offers = offers(supply, month);
        Offer last = offers.get(offers.size() - 1);
        Retailer retailer = last.retailer();
        Usage usage = usage(input, metered, offers);
        MonthRates rates = months.computeIfAbsent(month, key -> new MonthRates(book, key));
        int denominator = Share.denominator(reading.period().days(), month, regular, retailer.proration());

        List<PieceLines> priced = new ArrayList<>(offers.size());
        long kwh = 0;
        for (int index = 0; index < offers.size(); index++) {
            Supply.Stretch stretch = supply.stretches().get(index);
            priced.add(new PieceLines(index, stretch, offers.get(index), denominator, usage, book.rates(), rates));
            kwh += priced.get(index).piece().kwh();
        }
        List<Piece> pieces = new ArrayList<>(offers.size());
        List<Line> lines = new ArrayList<>();
        for (PieceLines piece : priced) {
            pieces.add(piece.piece());
            piece.addTo(lines, kwh == 0);
        }
        Yen debitDiscount = supply.lastTerm().debitAccount() == null
                ? Yen.ZERO
                : last.version().debitDiscount();
        Yen total = addClosingLines(lines, kwh, rates, debitDiscount, retailer.totalRounding());

        Bill bill = new Bill(
                retailer.id(),
                supply.lastTerm().contractId(),
                reading.supplyPoint(),
                month,
                given != null,
                supply.bounds(),
                metered,
                reading.estimate(),
                pieces.size() > 1 && usage.hasHalfHours(),
                pieces,
                lines,
                retailer.totalRounding(),
                total,
                ConsumptionTax.PERCENT,
                ConsumptionTax.includedIn(total));
        Guards.requireWithin(retailer.limits(), bill, input);
        return bill;
    }

    private static BigDecimal metered(Reading reading) {
        BigDecimal kwh = reading.kwh();
        if (kwh == null) {
            throw new Held(HoldReason.USAGE_NOT_PROVIDED, Message.of("rating.usage_not_provided", reading.period()));
        }
        if (kwh.signum() < 0) {
            throw new Held(
                    HoldReason.INDEX_BELOW_PREVIOUS,
                    Message.of("rating.index_below_previous", reading.period(), Decimals.plain(kwh)));
        }
        return Decimals.plain(kwh);
    }

    private List<Offer> offers(Supply supply, YearMonth month) {
        List<Offer> offers = new ArrayList<>(supply.stretches().size());
        for (Supply.Stretch stretch : supply.stretches()) {
            Offer offer = Offer.to(stretch.term(), month, book.tariffs());
            Retailer first = offers.isEmpty() ? offer.retailer() : offers.get(0).retailer();
            if (!first.id().equals(offer.retailer().id())) {
                throw new Held(
                        HoldReason.RETAILER_CHANGED, Offer.retailerChanged(stretch.term(), first, offer.retailer()));
            }
            offers.add(offer);
        }
        return offers;
    }

    private static Usage usage(RatingInput input, BigDecimal metered, List<Offer> offers) {
        for (Offer offer : offers) {
            if (offer.version().needsHalfHours()) {
                return Usage.halfHourly(input.reading(), metered, input.halfHours());
            }
        }
        return Usage.total(input.reading(), metered, offers.size() > 1 ? input.halfHours() : null);
    }

    /** Adds the lines that belong to the whole bill, and gives the total. */
    private static Yen addClosingLines(
            List<Line> lines, long kwh, MonthRates rates, Yen debitDiscount, Rounding rounding) {
        if (rates.subsidy().signum() != 0) {
            lines.add(Line.perKwh(
                    Kind.SUBSIDY, Line.WHOLE_BILL, "", kwh, rates.subsidy().negate()));
        }
        Yen exact = Yen.ZERO;
        for (Line line : lines) {
            exact = exact.plus(line.amount());
        }
        Yen discount = debitDiscount.min(exact);
        if (discount.isPositive()) {
            lines.add(Line.lump(Kind.DEBIT_DISCOUNT, Line.WHOLE_BILL, "", discount.negate()));
            exact = exact.minus(discount);
        }
        Yen charge = exact.toWholeYen(rounding);
        if (!charge.equals(exact)) {
            lines.add(Line.lump(Kind.ROUNDING, Line.WHOLE_BILL, "", charge.minus(exact)));
        }
        Yen levy = Yen.of(Rounding.CUT.toWhole(rates.levy().multiply(BigDecimal.valueOf(kwh))));
        lines.add(new Line(Kind.LEVY, Line.WHOLE_BILL, "", kwh, rates.levy(), levy));
        return charge.plus(levy);
    }
}
