package kenshin.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.SupplyPoint;
import kenshin.rating.ContractTerm;
import kenshin.rating.Member;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A contract is its rows, each as start month, plan, name and any end month, all in 2024. */
class MasterMergeTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an open-ended row leaves a move-out        | 1 a x        | 1 a x 7        | 1 a x          | 1 a x 7               |
            another change reaches the edit's row too  | 1 a x        | 1 a x, 6 b x   | 1 a y          | 1 a y, 6 b y          |
            a later row with the old plan undoes none  | 1 a x        | 1 a x, 6 b x   | 1 a x, 9 a y   | 1 a x, 6 b x, 9 b y   |
            a master that agrees has its own rows      | 1 a x        | 1 a x, 6 b x   | 1 a x 6, 6 b x | 1 a x 6, 6 b x        |
            a move-out passes to the master's last row | 1 a x        | 1 a x 9        | 1 a x, 6 a y   | 1 a x, 6 a y 9        |
            an edit outlasts the row that it was in    | 1 a x, 6 a y | 1 a x, 6 b y   | 1 a x          | 1 a x, 6 b x          |
            a pause in supply stays                    | 1 a x        | 1 a x, 3 b x   | 1 a x 5, 8 a x | 1 a x, 3 b x 5, 8 b x |
            a move-out that was taken back stays so    | 1 a x 7      | 1 a x          | 1 a y 7        | 1 a y                 |
            a row that a move-out dropped stays away   | 1 a x, 9 b x | 1 a x 7        | 1 a y, 9 b y   | 1 a y 7               |
            a third plan                               | 1 a x        | 1 a x, 6 b x   | 1 c x          | 1 c x, 6 b x          | [PLAN]
            another day of moving out                  | 1 a x        | 1 a x 7        | 1 a x 8        | 1 a x 7               | [END_DATE]
            a row after the move-out                   | 1 a x        | 1 a x 7        | 1 a x, 8 b x   | 1 a x 7               | [END_DATE]
            an end before the change of plan           | 1 a x        | 1 a x, 6 b x   | 1 a x 5        | 1 a x, 6 b x          | [END_DATE]
            a new member with another start            |              | 6 a x          | 5 a x          | 6 a x                 | [START_DATE]
            a new member whom the master now has       |              | 6 a x          | 6 a x          | 6 a x                 |
            """)
    void joinsTheMasterAndTheEdits(
            String name, String base, String ours, String theirs, String joined, String conflicts) {
        MasterMerge merge = new MasterMerge(rows(base), rows(ours), rows(theirs), false);

        assertThat(merge.rows()).isEqualTo(rows(joined));
        assertThat(merge.conflicts()).hasToString(conflicts == null ? "[]" : conflicts);
        if (conflicts != null) {
            assertThat(new MasterMerge(rows(base), rows(ours), rows(theirs), true).rows())
                    .isEqualTo(rows(theirs));
        }
    }

    private static List<ContractTerm> rows(String text) {
        return text == null
                ? List.of()
                : Stream.of(text.split(", "))
                        .map(row -> row.split(" "))
                        .map(MasterMergeTest::row)
                        .toList();
    }

    private static ContractTerm row(String[] words) {
        return new ContractTerm(
                "C1",
                new SupplyPoint("03%020d".formatted(1)),
                words[1],
                null,
                day(words[0]),
                words.length > 3 ? day(words[3]) : null,
                new Member(words[2], "", ""),
                null);
    }

    private static LocalDate day(String month) {
        return LocalDate.of(2024, Integer.parseInt(month), 1);
    }
}
