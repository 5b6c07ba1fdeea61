package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static kenshin.scenario.Coop.reading;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class RejectedRowsTest {
    private static final String ROUNDED = "3.00000E+20,2024-05-10,2024-06-10,100";

    @OnBothDatabases
    void pastTheShareOfBadRowsNothingOfTheFileIsTaken(Installation kenshin) {
        String[] rows = IntStream.rangeClosed(1, 10)
                .mapToObj(point -> june(point, 100) + (point <= 2 || point == 10 ? "x" : ""))
                .toArray(String[]::new);
        Coop coop = Coop.of(kenshin.withChunksOf(2), 10).readings("a", rows);
        kenshin.write("settings.yaml", "import: {settle_seconds: 0, bad_rows_tolerated: 2, max_bad_share: 0.29}");

        assertThat(coop.night("2024-06-10", 1).err()).contains("3 of 10 rows are unusable", "readings/a.csv:11");
        assertThat(coop.totals()).isEmpty();

        kenshin.edit("settings.yaml", "0.29", "0.3");
        coop.night("2024-06-11", 3);
        assertThat(coop.totals()).hasSize(7);
        assertThat(coop.export("holds", "line")).containsExactly("2", "3", "11");
    }

    @OnBothDatabases
    void rejectedRowsComeBackAreCorrectedAndClose(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 4)
                .contracts("b", member(5).replace("30A", "=1+1"))
                .readings(
                        "a",
                        june(1, 100) + "x",
                        ROUNDED,
                        reading(3, "2024-06-10", "2024-05-10", 100),
                        june(4, 100),
                        june(5, 100))
                .payments("a", ",C1,2024-06-01,200");
        coop.night("2024-06-10", 3);

        String readings = handBack(
                kenshin,
                "readings",
                text -> text.replace("100x", "100")
                        .replace("3.00000E+20", point(2))
                        .replace("2024-06-10,2024-05-10", "2024-05-10,2024-06-10"));
        String contracts = handBack(kenshin, "contracts", text -> text.replace("'=1+1", "30A"));
        handBack(kenshin, "payments", text -> text.replace("\r\n,", "\r\nP1,"));
        coop.night("2024-06-11", 0);

        assertThat(readings).startsWith("\uFEFF").contains("=\"\"" + point(1) + "\"\"", "readings/a.csv,3,");
        assertThat(contracts).contains(",'=1+1,");
        assertThat(coop.balances()).containsExactly("C1 4000", "C2 4200", "C3 4200", "C4 4200", "C5 4200");
        assertThat(coop.holds()).isEmpty();
    }

    @OnBothDatabases
    void aRowThatIsLeftOutOfTheCorrectedCopyStaysOpen(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 2).readings("a", june(1, 100) + "x", ROUNDED);
        coop.night("2024-06-10", 3);

        handBack(kenshin, "readings", text -> text.replace("100x", "100").replaceFirst(".*E\\+20.*\r\n", ""));
        coop.night("2024-06-11", 0);

        assertThat(coop.holds()).containsExactly("unreadable_row readings/a.csv 3");
    }

    @OnBothDatabases
    void aFileMendedInPlaceClosesItsRowsButAnotherUnderItsNameDoesNot(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("a", ROUNDED, reading(2, "05/10/2024", "06/10/2024", 100));
        coop.readings("daily", ROUNDED, june(3, 100)).night("2024-06-10", 3);

        coop.readings("a", june(1, 100), june(2, 100))
                .readings("daily", july(3, 100))
                .night("2024-07-10", 0);

        assertThat(coop.holds()).containsExactly("unreadable_row readings/daily.csv 2");
    }

    @OnBothDatabases
    void mendingOneRowOfAFileDoesNotUndoWhatHasHappenedToTheOthers(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("a", june(1, 100) + "x", june(2, 300), june(3, 300), june(9, 100));
        coop.night("2024-06-10", 3);
        coop.run("holds discard " + point(9) + " --reason foreign", 0);
        coop.readings("b", june(2, 200), june(3, 200)).run("import --input INPUT", 0);
        coop.run("rebill --month 2024-06 --contract C2 --reason misread", 0);

        kenshin.edit("readings/a.csv", "100x", "100");
        assertThat(coop.night("2024-06-11", 3).err()).contains("readings/a.csv:4: This row is as it was");

        assertThat(coop.holds()).containsExactly("awaiting_rebill readings/b.csv 3");
        coop.readings("a", june(1, 100), june(2, 100), june(3, 300)).run("import --input INPUT", 0);
        coop.run("rebill --month 2024-06 --reason misread", 0);
        assertThat(coop.balances()).containsExactly("C1 4200", "C2 4200", "C3 7500");
    }

    @OnBothDatabases
    void anEditedContractsFileSaysWhenItOverridesALaterOne(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 2).contracts("later", member(1).replace(",0000001,", ",0000011,"));
        assertThat(coop.night("2024-06-10", 0).err())
                .contains("contracts/later.csv:2 says otherwise")
                .doesNotContain("replaces a different one");

        coop.contracts("all", member(1), member(2).replace("太郎", "花子"));

        assertThat(coop.night("2024-06-11", 0).err())
                .contains("contracts/all.csv:2: ", "contracts/later.csv")
                .doesNotContain("C2");
    }

    @OnBothDatabases
    void twoDifferentRowsForOneKeyAreBothRejected(Installation kenshin) {
        Coop coop = Coop.of(kenshin.withChunksOf(1), 2)
                .contracts("b", member(3), member(4), member(3).replace("30A", "40A"))
                .readings("a", june(1, 100), june(2, 100), june(1, 200))
                .payments("a", "P1,C2,2024-06-01,1", "P1,C2,2024-06-01,2");

        coop.night("2024-06-10", 3);

        assertThat(coop.export("holds", "reason")).hasSize(6).containsOnly("conflicting_rows");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 4200", "C4 0");
    }

    /** Puts a folder's file of rejected rows, corrected, back into that folder. Returns it as it came. */
    private static String handBack(Installation kenshin, String folder, UnaryOperator<String> correct)
            throws IOException {
        try (Stream<Path> files = Files.list(kenshin.home().resolve("out/reports/rejected"))) {
            Path file = files.filter(path -> path.getFileName().toString().startsWith(folder))
                    .findFirst()
                    .orElseThrow();
            String text = Installation.read(file);
            kenshin.write(folder + "/" + file.getFileName(), correct.apply(text));
            return text;
        }
    }
}
