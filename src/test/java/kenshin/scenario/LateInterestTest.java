package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.ResultForm.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.sample.SampleAgency;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** A bill of 7,500 yen has a base of 6,273. From 5 August, the retry is 14 days (24 yen) and 17 October is 73 (125 yen). */
class LateInterestTest {
    private static final String TERMS =
            "late_interest: {percent: 10, grace_days: 10}, transfer_days_after_reading: 30, late_fee";

    @OnBothDatabases
    void interestFollowsTheDayOfPaymentThroughEveryCorrection(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin.withChunksOf(4), 17);
        kenshin.edit("tariffs/coop.yaml", "late_fee", TERMS);
        coop.contracts(
                        "more",
                        "C18," + Coop.point(18) + ",flat,30A,2020-01-01,,見本 花子,transfer,,,,,",
                        Coop.member(19, 19, "2020-01-01", "2024-09-30"),
                        Coop.member(20),
                        "C21," + Coop.point(21) + ",flat,30A,2020-01-01,,見本 花子,transfer,,,,,")
                .table(
                        "opening/items",
                        "reference,contract_id,billing_month,amount,due_date",
                        "O1,C20,2024-04,7500,2024-06-05")
                .readings(
                        "june",
                        IntStream.rangeClosed(1, 19)
                                .mapToObj(member -> june(member, 200))
                                .toArray(String[]::new))
                .night("2024-06-11", 0);
        coop.readings("late", june(21, 200)).night("2024-07-29", 0);
        assertThat(coop.export("invoices", "contract_id due_date"))
                .contains("C1 2024-08-05", "C18 2024-07-10", "C21 2024-08-08");

        failAndRetry(coop);
        payByTransfer(coop);
        correct(coop);

        coop.readings("july", july(3, 200)).night("2024-10-28", 0);
        assertThat(coop.run("account C3", 0).out()).contains("Late interest", "2024-11-05");
        assertThat(kenshin.bankFiles().get("coop-20241105.txt")).contains("0000007625");
        assertThat(interest(coop)).containsOnlyKeys("C2", "C3", "C4", "C6", "C9", "C10", "C13", "C18", "C19");
        coop.run("reconcile --month 2024-10", 0);
        assertThat(julyInvoice(coop)).contains("延滞利息（2024年10月17日）", "7,625");

        kenshin.tamper(
                "update ledger_entry set memo = replace(memo, '2024-08-05', '2024-08-09') where entry_id = 'INT-202406-C3-1-1'");
        assertThat(kenshin.run("reconcile --month 2024-10").expect(1).err())
                .contains("INT-202406-C3-1-1", "The late interest is not what");
    }

    /** June was due on 10 July, so 21 September is 73 days late. */
    @OnBothDatabases
    void aSlipThatIsPaidInTimeBearsNoneThoughAnOlderBillIsPaidLater(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 0).contracts("all", Coop.member(1).replace("debit", "transfer"));
        kenshin.write("tariffs/coop.yaml", SimulatedStores.SETTINGS + Coop.TARIFF.replace("late_fee", TERMS));
        coop.readings("june", june(1, 200)).night("2024-06-11", 0);
        coop.readings("july", july(1, 200)).night("2024-07-11", 0);
        String barcode = coop.export("slips --month 2024-07", "barcode").get(0);
        new SampleAgency(LocalDate.of(2024, 8, 9))
                .confirms(
                        new SampleAgency.Visit(barcode, LocalDate.of(2024, 8, 1).atTime(12, 0), 1),
                        LocalDate.of(2024, 8, 9))
                .writeTo(kenshin.input().resolve("stores/august.csv"));
        coop.payments("late", "P1,C1,2024-09-21,7500").night("2024-09-24", 0);

        assertThat(coop.export("journal", "entry_id account debit"))
                .filteredOn(row -> row.matches("INT-.* receivable .*"))
                .containsExactly("INT-202406-C1-1-1 receivable 125");
    }

    /** C1 pays at once, C5 by transfer while its retry is at the bank, and we stop C6's retry. */
    private static void failAndRetry(Coop coop) {
        coop.bank("first", PLAIN.answer(coop.bankFile("20240805"), member -> true, member -> member == 1 ? '0' : '1'))
                .night("2024-08-09", 0);
        coop.payments("early", "P5,C5,2024-08-12,7500").night("2024-08-13", 0);
        BankFile retry = coop.bankFile("20240819");
        coop.bank(
                        "retry",
                        PLAIN.answer(
                                retry,
                                member -> true,
                                member ->
                                        Map.of(2, '0', 5, '0', 16, '0', 6, '8').getOrDefault(member, '1')))
                .night("2024-08-29", 0);
        assertThat(interest(coop)).isEqualTo(Map.of("C2", 24, "C16", 24));

        coop.bank(
                "retry",
                PLAIN.answer(
                        retry,
                        member -> true,
                        member -> Map.of(2, '0', 5, '0', 6, '8').getOrDefault(member, '1')));
        coop.run("replace-result " + coop.kenshin().input().resolve("bank/retry.txt") + " --reason reissued", 0);
        coop.answer("20240905").night("2024-09-06", 0);
        assertThat(interest(coop)).isEqualTo(Map.of("C2", 24, "C6", 24));
    }

    /** C4's first 3,000 yen are in time, so 4,500 ÷ 7,500 of 125.46 is left. The higher rate is for later bills. */
    private static void payByTransfer(Coop coop) {
        coop.run("defer --to 2024-10-15 C7 --reason agreed", 0);
        coop.run("write-off C8 --reason lost", 0);
        coop.run("instalments C17 --count 2 --from 2024-11-01 --reason agreed", 0);
        coop.kenshin().edit("tariffs/coop.yaml", "percent: 10", "percent: 14.6");
        String said = coop.payments(
                        "late",
                        IntStream.of(3, 7, 8, 9, 10, 11, 12, 14, 17, 19, 20)
                                .mapToObj(member -> "L%d,C%1$d,2024-10-17,7500".formatted(member))
                                .toArray(String[]::new))
                .payments(
                        "parts",
                        "A4,C4,2024-08-15,3000",
                        "B4,C4,2024-10-17,4500",
                        "A18,C18,2024-09-21,7500",
                        "A21,C21,2024-10-17,7499")
                .night("2024-10-21", 0)
                .out();

        assertThat(said).contains("125 yen of interest (INT-202406-C19-1-1) is due by transfer on 2024-11-20");
        assertThat(interest(coop))
                .containsEntry("C4", 75)
                .allSatisfy((member, yen) -> assertThat(yen)
                        .isEqualTo(Map.of("C2", 24, "C6", 24, "C4", 75).getOrDefault(member, 125)))
                .containsOnlyKeys("C2", "C3", "C4", "C6", "C9", "C10", "C11", "C12", "C14", "C18", "C19");
        assertThat(coop.run("export journal", 0).out())
                .contains("202406-C3-1: 6273 × 10% ÷ 365 × (7500 × 73 [2024-08-05..2024-10-17]) ÷ 7500");
    }

    /** 100 kWh is 4,200 yen on a base of 3,546. 400 kWh is 14,100 on 11,728, of which 7,500 yen were late: 124.77. */
    private static void correct(Coop coop) {
        coop.run("waive INT-202406-C14-1-1 --reason excused", 0);
        coop.run("cancel 202406-C11-1 --reason mistaken", 0);
        coop.run("reverse L12 --to C13 --reason misposted", 0);
        coop.readings("mended", june(9, 100), june(10, 400), june(14, 100));
        coop.kenshin().run("import --input INPUT");
        coop.run("rebill --month 2024-06 --reason misread", 0);

        assertThat(interest(coop)).contains(Map.entry("C9", 70), Map.entry("C10", 124), Map.entry("C13", 125));
    }

    private static String julyInvoice(Coop coop) throws IOException {
        coop.run("documents --month 2024-07 --font standard", 0);
        try (Stream<Path> files = Files.walk(coop.kenshin().home());
                PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(files.filter(file -> file.endsWith("202407-C3-1.pdf"))
                        .findFirst()
                        .orElseThrow()
                        .toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    /** What stands, by member. */
    private static Map<String, Integer> interest(Coop coop) {
        Map<String, Integer> yen = new HashMap<>();
        for (Map<String, String> row : coop.kenshin().export("journal")) {
            if (row.get("entry_id").contains("INT-") && row.get("account").equals("receivable")) {
                yen.merge(
                        row.get("contract_id"),
                        Integer.parseInt("0" + row.get("debit")) - Integer.parseInt("0" + row.get("credit")),
                        Integer::sum);
            }
        }
        yen.values().removeIf(sum -> sum == 0);
        return yen;
    }
}
