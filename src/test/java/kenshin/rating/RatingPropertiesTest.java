package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import kenshin.core.Language;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.formats.bill.BillCodec;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RatingPropertiesTest {
    private static final List<List<String>> OFFERS_BY_AREA = List.of(
            List.of("09", "kyushu-kihon 10A", "kyushu-kihon 7.5kVA", "kyushu-saiene100 15A", "kyushu-smart 40A"),
            List.of("06", "kansai-standard", "kansai-all-electric 6kW", "kansai-all-electric 13kW"),
            List.of("02", "tohoku-soft 30A", "tohoku-soft 60A"));

    @Property(seed = "1")
    void piecesShareOutThePeriodAndItsUsage(@ForAll long seed) {
        Bill bill = scenario(seed).bill();
        long bands = bill.lines().stream()
                .filter(line -> line.kind() == Line.Kind.BAND)
                .count();

        assertThat(bill.pieces().stream().mapToInt(Piece::days).sum())
                .isEqualTo(bill.period().days());
        assertThat(bill.pieces()).allMatch(piece -> piece.kwh() >= 0);
        // Each band is rounded on its own, and so may add or lose up to 1 kWh.
        assertThat(Math.abs(bill.kwh() - Rounding.HALF_UP.toWhole(bill.meteredKwh())))
                .isLessThanOrEqualTo(bands);
    }

    @Property(seed = "2")
    void linesSumToTheTotalAndColumnsToWithinAYen(@ForAll long seed) {
        Bill bill = scenario(seed).bill();
        Yen columns = Arrays.stream(Column.values()).map(bill::amount).reduce(Yen.ZERO, Yen::plus);

        assertThat(bill.lines().stream().map(Line::amount).reduce(Yen.ZERO, Yen::plus))
                .isEqualTo(bill.total());
        assertThat(columns.minus(bill.total()).sen()).isBetween(0L, 99L);
    }

    @Property(seed = "3")
    void theOrderOfContractRowsChangesNothing(@ForAll long seed) {
        RatingInput input = scenario(seed).input();
        List<ContractTerm> shuffled = new ArrayList<>(input.terms());
        Collections.shuffle(shuffled, new Random(seed));
        Rater rater = new Rater(Fixtures.BOOK);

        assertThat(rater.rate(new RatingInput(
                        input.reading(), shuffled, input.billed(), input.halfHours(), input.released())))
                .isEqualTo(rater.rate(input));
    }

    @Property(seed = "4")
    void aStoredBillComesBackEqualAndHoldsNothingPersonal(@ForAll long seed) {
        Bill bill = scenario(seed).bill();
        String stored = BillCodec.encode(bill);

        assertThat(BillCodec.decode(stored)).isEqualTo(bill);
        assertThat(stored).doesNotContain("サンプル", Scenario.ACCOUNT.number());
    }

    @Property(seed = "5", tries = 100)
    void everyBillCanBeExplainedAndLabelledInBothLanguages(@ForAll long seed) {
        Bill bill = scenario(seed).bill();
        for (Language language : Language.values()) {
            assertThat(bill.lines()).noneMatch(line -> line.label().in(language).isBlank());
            assertThat(Working.of(bill).sections())
                    .flatMap(Working.Section::steps)
                    .noneMatch(step -> step.in(language).matches(".*(\\{|null).*"));
        }
    }

    @Test
    void threadsThatShareARaterGetWhatEachWouldAlone() {
        List<Scenario> scenarios = LongStream.range(0, 300)
                .mapToObj(RatingPropertiesTest::scenario)
                .toList();
        Rater shared = new Rater(Fixtures.BOOK);

        assertThat(scenarios.parallelStream().map(scenario -> shared.rate(scenario.input())))
                .isEqualTo(scenarios.stream().map(Scenario::bill).toList());
    }

    /** A billable period of 1 to 45 days, with up to three changes, that may start or end the supply. */
    static Scenario scenario(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<String> offers = OFFERS_BY_AREA.get(random.nextInt(OFFERS_BY_AREA.size()));
        LocalDate start = LocalDate.of(2023, 4, 1).plusDays(random.nextInt(700));
        int days = 1 + random.nextInt(45);
        List<LocalDate> rowStarts = new ArrayList<>(List.of(start.minusDays(random.nextInt(2) * 100L)));
        random.ints(random.nextInt(4), 1, 46)
                .filter(day -> day < days)
                .distinct()
                .sorted()
                .forEach(day -> rowStarts.add(start.plusDays(day)));
        Scenario scenario = Scenario.inArea(offers.get(0));
        String readingDate = start.plusDays(days).toString();
        for (LocalDate rowStart : rowStarts) {
            String[] offer = offers.get(1 + random.nextInt(offers.size() - 1)).split(" ");
            boolean ends = rowStart.equals(rowStarts.get(rowStarts.size() - 1)) && random.nextBoolean();
            scenario.row(
                    "C1", offer[0], offer.length > 1 ? offer[1] : null, rowStart.toString(), ends ? readingDate : null);
        }
        int[] wattHours = random.ints(days * 48L, 0, new int[] {1, 5, 400, 1500}[random.nextInt(4)])
                .toArray();
        scenario.read(
                        start.toString(),
                        readingDate,
                        BigDecimal.valueOf(Arrays.stream(wattHours).sum(), 3).toString())
                .month(YearMonth.from(start).plusMonths(1).toString());
        if (random.nextBoolean() || scenario.input().terms().stream().anyMatch(RatingPropertiesTest::pricesHalfHours)) {
            scenario.halfHours(0, values -> System.arraycopy(wattHours, 0, values, 0, values.length));
        }
        return random.nextInt(5) > 0
                ? scenario
                : scenario.estimated(new Estimate(Estimate.Basis.values()[random.nextInt(3)], 300, 30, start));
    }

    private static boolean pricesHalfHours(ContractTerm term) {
        return Fixtures.TARIFFS.plan(term.planId()).orElseThrow().needsHalfHours();
    }
}
