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
import kenshin.core.Language;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.formats.bill.BillCodec;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ClausePropertiesTest {
    private static final List<List<String>> OFFERS = List.of(
            List.of("block"),
            List.of("area-subsidy"),
            List.of("dated 30A", "dated 15A"),
            List.of("next-period 40A"),
            List.of("start-month 30A", "start-month 60A"),
            List.of("scheduled 30A"),
            List.of("daily 20A", "daily 50A"),
            List.of("power 0.5kW", "power 7.5kW"),
            List.of("peak"),
            List.of("floor 10A", "floor 30A"),
            List.of("options 10A", "options 30A"),
            List.of("adjusted 15A", "adjusted 40A"));
    private static final List<String> OPTIONS = List.of("paper", "heater:9", "green", "gas-set");

    @Property(seed = "11", tries = 400)
    void everyDayAndEveryKwhIsPricedOnce(@ForAll long seed) {
        Bill bill = scenario(seed).bill();

        assertThat(bill.pieces().stream().mapToInt(Piece::days).sum())
                .isEqualTo(bill.period().days());
        assertThat(bill.kwh() - Rounding.HALF_UP.toWhole(bill.meteredKwh()))
                .isBetween(0L, bill.planId().equals("peak") ? 1L : 0L);
        for (int index = 0; index < bill.pieces().size(); index++) {
            List<Line> lines = bill.linesOf(index);
            long kwh = bill.pieces().get(index).kwh();
            long covered = lines.get(0).kind() == Line.Kind.MINIMUM_CHARGE
                    ? Long.parseLong(lines.get(0).detail())
                    : 0;
            assertThat(quantity(lines, Column.ENERGY)).isEqualTo(Math.max(0, kwh - covered));
            assertThat(quantity(lines, Column.FUEL))
                    .isEqualTo(bill.lastPiece().fuel() == null ? 0 : Math.max(kwh, covered));
        }
    }

    @Property(seed = "12", tries = 400)
    void aBillIsNeverNegativeAndIsWholeYenWithItsTax(@ForAll long seed) {
        Bill bill = scenario(seed).bill();
        Yen columns = Arrays.stream(Column.values()).map(bill::amount).reduce(Yen.ZERO, Yen::plus);
        int percent = bill.month().equals(YearMonth.of(2024, 10)) ? 8 : 10;

        assertThat(bill.total()).isGreaterThanOrEqualTo(bill.amount(Column.LEVY));
        assertThat(columns.minus(bill.total()).sen()).isBetween(0L, 99L);
        assertThat(bill.tax().wholeYen()).isEqualTo(bill.total().wholeYen() * percent / (100 + percent));
    }

    @Property(seed = "13", tries = 300)
    void aStoredBillComesBackEqualAndExplainsEveryAmountInBothLanguages(@ForAll long seed) {
        Bill bill = scenario(seed).bill();
        Bill stored = BillCodec.decode(BillCodec.encode(bill));

        assertThat(stored).isEqualTo(bill);
        for (Language language : Language.values()) {
            String working = String.join("\n", RealPlans.working(stored, language));
            assertThat(working).doesNotContain("{", "null");
            assertThat(stored.lines())
                    .filteredOn(line -> line.kind() != Line.Kind.ROUNDING)
                    .allSatisfy(line -> {
                        assertThat(line.label().in(language)).isNotBlank().doesNotContain("{");
                        assertThat(working).contains(line.amount().grouped());
                    });
        }
    }

    @Property(seed = "14", tries = 100)
    void usageWithinAFixedBlockChangesNothing(@ForAll long seed) {
        Scenario scenario = scenario(seed, List.of("block"));
        Bill unused = scenario.kwh("0").bill();

        assertThat(scenario.kwh(unused.lines().get(0).detail()).bill().total()).isEqualTo(unused.total());
    }

    @Property(seed = "15", tries = 100)
    void aBillAtTheMinimumIsTheMinimumPlusTheLevy(@ForAll long seed) {
        Bill bill = scenario(seed, List.of("floor 10A"))
                .kwh(Long.toString(Math.floorMod(seed, 2)))
                .bill();

        assertThat(bill.total().minus(bill.amount(Column.LEVY)).wholeYen())
                .isEqualTo(184_470L * bill.period().days() / bill.lastPiece().denominator() / 100);
    }

    @Property(seed = "16", tries = 100)
    void anEarlierPeakNeverLowersTheBasicCharge(@ForAll long seed) {
        Scenario scenario = scenario(seed, List.of("peak"));
        Yen alone = scenario.bill().amount(Column.BASIC);

        assertThat(scenario.peak("2024-03", Long.toString(Math.floorMod(seed, 49)), false)
                        .bill()
                        .amount(Column.BASIC))
                .isGreaterThanOrEqualTo(alone);
    }

    private static long quantity(List<Line> lines, Column column) {
        return lines.stream()
                .filter(line -> line.kind().column() == column)
                .mapToLong(Line::quantity)
                .sum();
    }

    static Scenario scenario(long seed) {
        return scenario(seed, OFFERS.get(new Random(seed * 0x9E3779B97F4A7C15L).nextInt(OFFERS.size())));
    }

    /** A period of 1 to 45 days around the revisions and the summer, with up to one change, that may start or end the supply. */
    private static Scenario scenario(long seed, List<String> offers) {
        Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
        LocalDate start = LocalDate.of(2024, 4, 1).plusDays(random.nextInt(200));
        int days = 1 + random.nextInt(45);
        String readingDate = start.plusDays(days).toString();
        String end = random.nextBoolean() ? readingDate : null;
        boolean changes = offers.size() > 1 && days > 1 && random.nextBoolean();
        String[] first = Arrays.copyOf(offers.get(0).split(" "), 2);
        Scenario scenario = RealPlans.on(
                first[0], first[1], start.minusDays(random.nextInt(2) * 400L).toString(), changes ? null : end);
        if (changes) {
            scenario.row(
                    "C1",
                    first[0],
                    offers.get(1).split(" ")[1],
                    start.plusDays(1 + random.nextInt(days - 1)).toString(),
                    end);
        }
        List<String> options = new ArrayList<>(first[0].equals("options") ? OPTIONS : List.of());
        Collections.shuffle(options, random);
        scenario.particulars(
                String.join(" ", options.subList(0, random.nextInt(options.size() + 1))),
                80 + 5 * random.nextInt(3),
                "7");
        int[] wattHours = random.ints(days * 48L, 0, new int[] {1, 5, 400, 1500}[random.nextInt(4)])
                .toArray();
        scenario.read(
                        start.toString(),
                        readingDate,
                        BigDecimal.valueOf(Arrays.stream(wattHours).sum(), 3).toString())
                .month(YearMonth.from(start).plusMonths(1).toString());
        return first[0].equals("peak") || random.nextBoolean()
                ? scenario.halfHours(0, values -> System.arraycopy(wattHours, 0, values, 0, values.length))
                : scenario;
    }
}
