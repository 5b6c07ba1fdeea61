package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.core.BankAccount;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import kenshin.tariff.PriceBook;

/** One supply point's contracts and reading. Unless told otherwise: contract C1, by debit, 260 kWh for June 2024. */
public final class Scenario {
    static final BankAccount ACCOUNT = new BankAccount("0009", "001", 1, "7654321", "ｻﾝﾌﾟﾙ");

    private final SupplyPoint point;
    private final List<ContractTerm> terms = new ArrayList<>();
    private final List<BilledPeriod> billed = new ArrayList<>();
    private final List<Peak> peaks = new ArrayList<>();
    private PriceBook book = Fixtures.BOOK;
    private UsagePeriod period = period("2024-05-10", "2024-06-10");
    private BigDecimal kwh = BigDecimal.valueOf(260);
    private YearMonth month;
    private Estimate estimate;
    private HalfHours halfHours;
    private Set<HoldReason> released = Set.of();

    private Scenario(String areaPrefix) {
        point = new SupplyPoint(areaPrefix + "00000000000000000001");
    }

    static Scenario inArea(String prefix) {
        return new Scenario(prefix);
    }

    public static Scenario on(String plan, String size) {
        return on(plan, size, "2019-10-01", null);
    }

    public static Scenario on(String plan, String size, String start, String end) {
        Plan known = Fixtures.TARIFFS.plan(plan).orElseThrow();
        return inArea(known.area().prefix()).row("C1", plan, size, start, end);
    }

    static UsagePeriod period(String start, String readingDate) {
        return new UsagePeriod(LocalDate.parse(start), LocalDate.parse(readingDate));
    }

    public Scenario row(String contract, String plan, String size, String start, String end) {
        return row(contract, plan, size, start, end, "サンプル 0001", ACCOUNT);
    }

    Scenario row(
            String contract, String plan, String size, String start, String end, String name, BankAccount account) {
        terms.add(new ContractTerm(
                contract,
                point,
                plan,
                size == null ? null : ContractSize.parse(size).orElseThrow(),
                LocalDate.parse(start),
                end == null ? null : LocalDate.parse(end),
                new Member(name, "", ""),
                account));
        return this;
    }

    /** Changes the last row. */
    Scenario particulars(String options, Integer powerFactor, String district) {
        ContractTerm term = terms.remove(terms.size() - 1);
        terms.add(new ContractTerm(
                term.contractId(),
                point,
                term.planId(),
                term.size(),
                term.startDate(),
                term.endDate(),
                term.member(),
                term.debitAccount(),
                new Particulars(Particulars.parseOptions(options).orElseThrow(), powerFactor, district)));
        return this;
    }

    /** Of the period that ends on the 10th of that month. */
    Scenario peak(String billingMonth, String kw, boolean doubted) {
        YearMonth earlier = YearMonth.parse(billingMonth);
        peaks.add(new Peak(
                earlier,
                new UsagePeriod(earlier.minusMonths(1).atDay(10), earlier.atDay(10)),
                new BigDecimal(kw),
                doubted));
        return this;
    }

    public Scenario read(String start, String readingDate, String usage) {
        period = period(start, readingDate);
        return kwh(usage);
    }

    Scenario kwh(String usage) {
        kwh = usage == null ? null : new BigDecimal(usage);
        return this;
    }

    Scenario month(String billingMonth) {
        month = billingMonth == null ? null : YearMonth.parse(billingMonth);
        return this;
    }

    public Scenario estimated(Estimate agreed) {
        estimate = agreed;
        return this;
    }

    public Scenario halfHours(int wattHoursEach) {
        return halfHours(wattHoursEach, values -> {});
    }

    Scenario halfHours(int wattHoursEach, Consumer<int[]> change) {
        int[] values = Fixtures.filled(period.days(), wattHoursEach);
        change.accept(values);
        halfHours = HalfHours.of(period.start(), values);
        return this;
    }

    Scenario billed(String contract, String start, String readingDate, long usage, boolean regular) {
        UsagePeriod earlier = period(start, readingDate);
        YearMonth billingMonth = YearMonth.from(earlier.readingDate());
        billed.add(new BilledPeriod("INV-" + (billed.size() + 1), contract, billingMonth, earlier, usage, regular));
        return this;
    }

    Scenario released(HoldReason... reasons) {
        released = Set.of(reasons);
        return this;
    }

    public Scenario pricedBy(PriceBook prices) {
        book = prices;
        return this;
    }

    RatingInput input() {
        return new RatingInput(
                new Reading(point, period, kwh, month, estimate), terms, billed, halfHours, released, peaks);
    }

    Rating rate() {
        return new Rater(book).rate(input());
    }

    public Bill bill() {
        Rating rating = rate();
        assertThat(rating).isInstanceOf(Bill.class);
        return (Bill) rating;
    }

    Hold hold() {
        Rating rating = rate();
        assertThat(rating).isInstanceOf(Hold.class);
        return (Hold) rating;
    }
}
