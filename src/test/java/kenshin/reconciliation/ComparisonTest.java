package kenshin.reconciliation;

import static kenshin.reconciliation.June.point;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @OnBothDatabases
    void sortsEveryBillAndRowIntoOneResult(Installation kenshin) {
        June.offered(kenshin).nightly("2024-06-10").expect(0);

        Result result = compare(
                        kenshin,
                        "お客様番号,供給地点特定番号,請求年月,使用量,請求金額",
                        "C1,,2024-06,260,7225",
                        "C2,,2024-06,261,\"7,250\"",
                        "OLD-3," + point(3) + ",2024-06,260,7225",
                        "C1,,2024-06,260,7225",
                        "C9,,2024-06,100,3000",
                        "C4,,2024-06,260,unknown",
                        "C5,,2024-05,260,7280")
                .expect(3);

        assertThat(results(kenshin))
                .containsExactlyInAnyOrder(
                        "match 202406-C1-1 2 0",
                        "different 202406-C2-1 3 -25 kwh total",
                        "match 202406-C3-1 4 0",
                        "duplicate 5 -7225",
                        "only_theirs 6 -3000",
                        "unreadable 7",
                        "only_ours 202406-C4-1 7225",
                        "only_ours 202406-C5-1 7280");
        assertThat(result.out().replaceAll(" +", " "))
                .contains(
                        "Bills that match 2",
                        "Rows of other months, passed over 1",
                        "Total in kenshin, yen 36,180",
                        "Total in the file, yen 31,925",
                        "Difference, yen 4,255",
                        "Line 5 is the same bill as line 2");
    }

    @OnBothDatabases
    void agreesWithItsOwnExportAndPairsAContractsTwoBillsByPeriod(Installation kenshin) {
        June.offered(kenshin)
                .edit(
                        "contracts/members.csv",
                        June.contract(1, "2019-10-01", ""),
                        June.contract(1, "2019-10-01", "2024-06-25"))
                .write(
                        "readings/last.csv",
                        June.READINGS + ",billing_month",
                        June.reading(1, "2024-06-10", "2024-06-25", "100,2024-06"))
                .nightly("2024-06-25")
                .expect(0);
        kenshin.write("readings/mended.csv", June.READINGS, June.reading(2, "2024-05-10", "2024-06-10", 250))
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("rebill --month 2024-06 --reason misread").expect(0);

        assertThat(compare(kenshin, kenshin.run("export invoices").out().strip())
                        .expect(0)
                        .out())
                .contains("agree on every bill");
        assertThat(results(kenshin)).hasSize(6).allMatch(result -> result.startsWith("match"));

        compare(kenshin, "contract_id,period_start,total", "C1,2024-05-10,7225", "C1,2024-05-10,7000")
                .expect(3);
        assertThat(results(kenshin))
                .contains("match 202406-C1-1 2 0", "duplicate 3 -7000")
                .anyMatch(result -> result.startsWith("only_ours 202406-C1-2"));
    }

    @Test
    void refusesAFileThatIsNoTableOfBillsUnlessTheSettingsNameItsColumns() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            assertThat(kenshin.run("compare --month 2024-06 nowhere.csv")
                            .expect(2)
                            .err())
                    .contains("nowhere.csv");
            assertThat(compare(kenshin, "contract_id,お支払額", "C1,100").expect(2).err())
                    .contains("theirs.csv", "total");
            assertThat(kenshin.home().resolve("out/reports/comparison-2024-06.csv"))
                    .doesNotExist();

            kenshin.withTerms()
                    .write("settings.yaml", "columns: {total: [お支払額]}")
                    .run(
                            "compare --month 2024-06 --input INPUT",
                            kenshin.root().resolve("theirs.csv").toString())
                    .expect(3);
            assertThat(results(kenshin)).containsExactly("only_theirs 2 -100");
        }
    }

    private static Result compare(Installation kenshin, String... lines) {
        return kenshin.write("../theirs.csv", lines)
                .run(
                        "compare --month 2024-06",
                        kenshin.root().resolve("theirs.csv").toString());
    }

    private static List<String> results(Installation kenshin) {
        return Result.rowsOf(Installation.read(kenshin.home().resolve("out/reports/comparison-2024-06.csv"))).stream()
                .map(row -> Stream.of("result", "invoice_no", "their_line", "difference", "differs_in")
                        .map(row::get)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
