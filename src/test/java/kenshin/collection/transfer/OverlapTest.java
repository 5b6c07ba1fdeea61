package kenshin.collection.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlapTest {
    private static final LocalDate DAY = LocalDate.of(2024, 8, 5);

    /** Each line is its number, a colon and its payer. Each outcome is a known line's place, with ? if it is only suspected, or + for a new line. */
    @ParameterizedTest
    @CsvSource({
        "NOTICE, 1:A, 1:A 2:A, true, 0 +",
        "NOTICE, 1:A 2:A, 2:A, true, 1",
        "NOTICE, :A, :A :A, true, 0 +",
        "NOTICE, 1:A, 2:B, true, +",
        "NOTICE, 1:A, 2:A, true, 0?",
        "NOTICE, 1:A, 7:A, false, 0",
        "NOTICE, 5:A 6:B, 1:A 2:B 3:A, true, 0 1 +",
        "STATEMENT, 1:A 2:B, 8:B 9:A 10:A, true, 1 0 +",
        "STATEMENT, 1:ABC 2:B, 8: 9:B, true, 0 1",
        "STATEMENT, 1:ABC, 8:AB, true, 0",
        "STATEMENT, 1:A, 8:B, true, 0?"
    })
    void pairsAReportWithTheLinesOfAnEarlierNotice(
            Form form, String known, String shown, boolean firstDay, String outcome) {
        List<Movement> earlier = movements(known);
        List<BankLine> lines = IntStream.range(0, earlier.size())
                .mapToObj(index -> line(index, earlier.get(index), Ground.BY_NUMBER, ""))
                .toList();
        Overlap overlap = new Overlap(form, movements(shown), lines, firstDay);

        assertThat(IntStream.range(0, movements(shown).size())
                        .mapToObj(index -> overlap.twinOf(index)
                                .map(BankLine::id)
                                .or(() -> overlap.suspectFor(index).map(line -> line.id() + "?"))
                                .orElse("+")))
                .containsExactly(outcome.split(" "));
    }

    @Test
    void onlyAReportWithBothProvesASuspectedRepeatToBeASecondTransfer() {
        List<Movement> both = movements("1:A 2:A");
        BankLine repeat = line(1, both.get(1), Ground.PERHAPS_REPEAT, "0");
        List<BankLine> lines = List.of(line(0, both.get(0), Ground.BY_NUMBER, ""), repeat);

        assertThat(new Overlap(Form.NOTICE, both, lines, true).clears(repeat)).isTrue();
        assertThat(new Overlap(Form.NOTICE, movements("2:A"), lines, true).clears(repeat))
                .isFalse();
    }

    private static BankLine line(int index, Movement movement, Ground ground, String partner) {
        return new BankLine(
                Integer.toString(index),
                new BankLine.Source(new OwnAccount("0001", "001", 1, "0000001"), "coop", 1),
                movement,
                Map.of(Form.NOTICE, BankLine.Sighting.of(movement)),
                new BankLine.Fate(ground, partner, "", 0));
    }

    private static List<Movement> movements(String lines) {
        return Stream.of(lines.split(" "))
                .map(line -> line.split(":", -1))
                .map(parts -> new Movement(parts[0], DAY, DAY, Movement.TRANSFER, Yen.of(7_500), Payer.named(parts[1])))
                .toList();
    }
}
