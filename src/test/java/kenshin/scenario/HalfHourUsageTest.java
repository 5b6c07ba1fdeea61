package kenshin.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.HalfHourFiles.DAYS;
import static kenshin.scenario.HalfHourFiles.spot;
import static kenshin.scenario.HalfHourFiles.xml;
import static kenshin.scenario.HalfHourFiles.xmlName;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** With 0.125 kWh in every half hour of June's period, 93 kWh are used by day and 93 by night. */
class HalfHourUsageTest {
    private static final int SEED = 20_240_610;

    private static Coop timed(Installation kenshin) {
        return Coop.of(kenshin, 0)
                .contracts(
                        "a",
                        member(1).replace("flat", "timed"),
                        member(2).replace("flat", "timed"),
                        member(3).replace("flat", "timed"));
    }

    @OnBothDatabases
    void theLatestRevisionCountsWhicheverFileArrivesFirst(Installation kenshin) {
        Map<String, byte[]> files = Map.of(
                xmlName(0, 1), xml(125, 125, 1, 2),
                xmlName(0, 2), xml(125, 125, 3),
                xmlName(1, 1), xml(250, 250, 1, 3),
                xmlName(2, 1), xml(250, 0, 1));
        List<String> names =
                files.keySet().stream().sorted(Comparator.reverseOrder()).toList();
        Coop backwards = timed(kenshin);
        Coop atOnce = new Coop(kenshin.twin());

        for (String name : names) {
            backwards.bytes(name, Objects.requireNonNull(files.get(name))).run("import --input INPUT", 0);
        }
        files.forEach(atOnce::bytes);

        for (Coop coop : List.of(backwards, atOnce)) {
            coop.night("2024-06-10", 0);
            assertThat(coop.totals()).containsExactly("202406-C1-1 8898", "202406-C2-1 6108", "202406-C3-1 11316");
        }
    }

    @OnBothDatabases
    void aRevisionThatMovesUsageBetweenBandsOfABilledPeriodIsReported(Installation kenshin) {
        Coop coop = timed(kenshin).bytes(xmlName(0, 1), xml(125, 125, 1, 2));
        coop.night("2024-06-10", 0);

        coop.bytes(xmlName(1, 1), xml(250, 0, 1)).bytes(xmlName(1, 2), xml(125, 125, 2));
        assertThat(coop.night("2024-06-11", 0).err()).contains("invoices of 2024-06 that are already issued: 1 in all");
        coop.run("rebill --month 2024-06 --reason revised", 0);

        assertThat(coop.balances()).containsExactly("C1 8898", "C2 6108", "C3 0");
    }

    @OnBothDatabases
    void aMarketBillWaitsForItsLastSpotPrice(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 0)
                .contracts("a", member(1).replace("flat", "market"))
                .bytes(xmlName(0, 1), xml(125, 125, 1))
                .bytes("rates/spot_2024.csv", spot(DAYS - 1, "8.00"));
        coop.night("2024-06-10", 3);
        assertThat(coop.export("holds", "message")).singleElement().asString().contains("2024-06-09, slot 1");

        assertThat(coop.bytes("rates/spot_2024.csv", spot(DAYS, "8.00"))
                        .night("2024-06-11", 0)
                        .err())
                .isEmpty();

        // 186 × 8 × 1.1 ÷ 0.88
        assertThat(coop.export("invoices", "market total")).containsExactly("1860 3318");
        for (String source : List.of("", " --input INPUT")) {
            assertThat(coop.run("quote --contract C1 --all-plans" + source, 0).out())
                    .containsPattern("(?s)\\nmarket [^\\n]* 3,318\\S*\\Rtimed [^\\n]* 6,108\\S*\\Rflat [^\\n]* 7,038");
        }
        assertThat(coop.bytes("rates/spot_2024.csv", spot(DAYS, "9.00"))
                        .night("2024-06-12", 0)
                        .err())
                .contains("rates/spot_2024.csv", "2024-05, 2024-06", "rebill");
    }

    @OnBothDatabases
    void theOrderOfRowsAndFilesChangesNoAmount(Installation kenshin) throws IOException {
        Path source = kenshin.root().resolve("generated");
        kenshin.run("generate " + source + " --contracts 40 --month 2024-06 --months 2 --seed " + SEED)
                .expect(0);
        Coop shuffled = new Coop(kenshin.twin().withChunksOf(37).copy(source, ""));
        Random random = new Random(SEED);
        for (String folder : List.of("contracts", "readings")) {
            try (Stream<Path> files = Files.list(source.resolve(folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".csv"))
                        .sorted()
                        .toList()) {
                    scatter(
                            shuffled.remove(folder + "/" + file.getFileName()),
                            folder,
                            Files.readAllLines(file, UTF_8),
                            random);
                }
            }
        }

        kenshin.copy(source, "").nightly("2024-07-31").expect(0);
        shuffled.night("2024-07-31", 0);

        assertThat(shuffled.kenshin().export("invoices")).hasSizeGreaterThan(70).isEqualTo(kenshin.export("invoices"));
    }

    /** Deals a table's rows out to two files with random names. */
    private static void scatter(Coop coop, String folder, List<String> lines, Random random) {
        List<String> rows = new ArrayList<>(lines.subList(1, lines.size()));
        Collections.shuffle(rows, random);
        int cut = random.nextInt(rows.size() + 1);
        for (List<String> part : List.of(rows.subList(0, cut), rows.subList(cut, rows.size()))) {
            coop.table(folder + "/" + random.nextInt(Integer.MAX_VALUE), lines.get(0), part.toArray(String[]::new));
        }
    }
}
