package kenshin.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kenshin.scenario.StoreSlipsTest.STORES;
import static kenshin.scenario.StoreSlipsTest.byTransfer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.collection.konbini.StorePayments;
import kenshin.core.Yen;
import kenshin.ledger.Party;
import kenshin.nightly.Workspace;
import kenshin.sample.SampleAgency;
import kenshin.sample.SampleAgency.Visit;
import kenshin.store.Home;
import kenshin.store.SafeFiles;

/** Each member's June bill is 7,500 yen, due on 5 August. */
class StorePaymentsTest {
    private static final LocalDate REMITTED = LocalDate.of(2024, 7, 5);
    private static final String NOBODYS = "91912345012345678901234567890101033101230003";
    private static final String LONGEST_ID = "0_a-".repeat(8);

    private final Map<String, String> slips = new HashMap<>();

    @OnBothDatabases
    void eachPaymentIsPostedOnceWhateverTheOrderOfItsRows(Installation kenshin) throws IOException {
        Coop coop = billed(kenshin, "C1", "C2", "C3", "C4", "C5", "C6", LONGEST_ID);
        coop.run("cancel 202406-" + LONGEST_ID + "-1 --reason mistaken", 0);
        Visit again = new Visit(slips.get("C2"), at(21), 1);
        Visit stranger = new Visit(NOBODYS, at(20), 1);
        agency().reports(visit("C1"))
                .confirms(visit("C2"), REMITTED)
                .withdraws(visit("C3"))
                .reports(visit("C4"))
                .confirms(visit("C5"), REMITTED)
                .confirms(visit("C6"), REMITTED)
                .confirms(visit("C6"), REMITTED)
                .confirms(visit(LONGEST_ID), REMITTED)
                .confirms(stranger, REMITTED)
                .writeTo(kenshin.input().resolve("stores/results.csv"));
        assertThat(coop.night("2024-06-28", 3).text())
                .contains("count as one payment", "123,000 yen was paid at a store");

        agency().confirms(visit("C1"), REMITTED)
                .reports(visit("C2"))
                .confirms(visit("C2"), REMITTED)
                .confirms(again, REMITTED)
                .reports(visit("C3"))
                .withdraws(visit("C5"))
                .confirms(new Visit(slips.get("C6"), at(20).plusMinutes(1), 1), REMITTED)
                .reports(stranger)
                .writeTo(kenshin.input().resolve("stores/results.csv"));
        String night = coop.night("2024-07-11", 3).text();
        assertThat(night).contains("already confirmed", "unconfirmed after 20 days: 1, of 7,500 yen");
        assertThat(coop.export("store-payments", "status contract_id amount remitted_on"))
                .containsExactlyInAnyOrder(
                        "posted C1 7500 2024-07-05",
                        "posted C2 7500 2024-07-05",
                        "posted C2 7500 2024-07-05",
                        "withdrawn C3 7500",
                        "reported C4 7500",
                        "posted C5 7500 2024-07-05",
                        "posted C6 7500 2024-07-05",
                        "posted C6 7500 2024-07-05",
                        "posted " + LONGEST_ID + " 7500 2024-07-05",
                        "unassigned  123000 2024-07-05");
        try (Workspace books = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            StorePayments register = books.get(StorePayments.class);
            assertThat(register.standing(slips.keySet())).containsOnlyKeys(new Party("coop", "C4"));
            assertThat(register.remittances(REMITTED, REMITTED))
                    .containsExactly(
                            new StorePayments.Remittance("91234500042", REMITTED, 7, Yen.of(52_500), Yen.ZERO),
                            new StorePayments.Remittance("91234501234", REMITTED, 1, Yen.of(123_000), Yen.of(123_000)));
        }

        followEachRemedy(coop, night);
    }

    private void followEachRemedy(Coop coop, String night) throws IOException {
        Installation kenshin = coop.kenshin();
        coop.run("reverse " + night.replaceFirst("(?s).*kenshin reverse (\\S+).*", "$1") + " --reason withdrawn", 0);
        agency().withdraws(visit("C4")).writeTo(kenshin.input().resolve("stores/by-hand.csv"));
        nameThePayer(kenshin, "C9");
        assertThat(coop.night("2024-07-12", 3).text()).contains("C9").doesNotContain("unconfirmed");
        nameThePayer(kenshin, "C3");
        coop.night("2024-07-13", 0);
        assertThat(coop.holds()).isEmpty();
        assertThat(coop.balances())
                .containsExactlyInAnyOrder(
                        "C1 0", "C2 -7500", "C3 -115500", "C4 7500", "C5 7500", "C6 -7500", LONGEST_ID + " -7500");
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void aBillThatWasPaidAtAStoreAndThenCorrectedIntoADebitIsNotDebitedToo(Installation kenshin) {
        Coop coop = billed(kenshin, "C1", "C2", "C3", "C4");
        coop.contracts("all", Coop.member(1), Coop.member(2), Coop.member(3), Coop.member(4))
                .readings("mended", Coop.june(1, 190), Coop.june(2, 190), Coop.june(3, 190), Coop.june(4, 190));
        kenshin.on("2024-06-14").run("import --input INPUT");
        coop.run("rebill --month 2024-06 --reason misread", 0);
        agency().reports(visit("C1"))
                .confirms(visit("C2"), REMITTED)
                .writeTo(kenshin.input().resolve("stores/first.csv"));
        assertThat(coop.night("2024-07-29", 0).text()).contains("C1 has paid at a store, so 7,170 yen is left out");
        assertThat(debited(kenshin)).containsExactly(3L, 4L);

        agency().reports(visit("C3")).writeTo(kenshin.input().resolve("stores/second.csv"));
        assertThat(coop.night("2024-07-29", 0).text()).contains("kenshin debit --date 2024-08-05 --rebuild coop");
        coop.run("debit --date 2024-08-05 --rebuild coop --reason paid", 0);
        assertThat(debited(kenshin)).containsExactly(4L);

        // C4's payment is not heard of until its debit has failed twice.
        coop.answer("20240805", 4).night("2024-08-09", 0);
        coop.answer("20240819", 4).night("2024-08-21", 0);
        assertThat(coop.balances()).contains("C4 7390");

        agency().confirms(visit("C1"), REMITTED)
                .withdraws(visit("C3"))
                .confirms(visit("C4"), REMITTED)
                .writeTo(kenshin.input().resolve("stores/third.csv"));
        coop.night("2024-08-29", 0);
        assertThat(coop.balances()).containsExactly("C1 -330", "C2 -330", "C3 7170", "C4 -330");
        assertThat(kenshin.bankFiles().get("coop-20240905.txt"))
                .hasSize(4 * 122)
                .contains("0000003", "0000007170");
        coop.run("reconcile --month 2024-06", 0);
    }

    /** The twin is a home that was built again, and has met its contracts in another order. */
    @OnBothDatabases
    void anOldSlipFindsItsMemberPastADamagedRowAndATypedReceipt(Installation kenshin) throws IOException {
        billed(kenshin, "C1", "C2", "C3");
        Installation rebuilt = kenshin.twin();
        Coop coop = new Coop(rebuilt).contracts("aaa", byTransfer("C0", 9)).payments("before", "P1,C1,2024-06-21,7500");
        Path results = rebuilt.input().resolve("stores/results.csv");
        agency().confirms(visit("C1"), REMITTED)
                .confirms(visit("C2"), REMITTED)
                .confirms(visit("C3"), REMITTED)
                .writeTo(results);
        String whole = Files.readString(results, ISO_8859_1);
        Files.writeString(results, whole.replace(slips.get("C3"), "EAN91"), ISO_8859_1);
        assertThat(coop.night("2024-06-28", 1).text()).contains("results.csv:4", "delete that row");

        Files.writeString(results, whole.replaceFirst(".*" + slips.get("C3") + ".*\r\n", ""), ISO_8859_1);
        assertThat(coop.night("2024-06-29", 0).text()).contains("kenshin reverse PAY-P1");
        assertThat(coop.payments("after", "P2,C2,2024-06-20,7500")
                        .night("2024-06-30", 0)
                        .text())
                .contains("kenshin reverse PAY-P2")
                .doesNotContain("PAY-P1");
        coop.run("reverse PAY-P1 --reason twice", 0);
        assertThat(coop.balances()).contains("C1 0", "C2 -7500", "C3 7500");
    }

    /** The running numbers in the file of 5 August. */
    private static List<Long> debited(Installation kenshin) {
        return kenshin.bankFiles()
                .get("coop-20240805.txt")
                .lines()
                .filter(line -> line.startsWith("2"))
                .map(line -> Long.parseLong(line.substring(91, 111)))
                .toList();
    }

    /** In the newest copy of rejected rows, which then goes back into the folder. */
    private static void nameThePayer(Installation kenshin, String contractId) throws IOException {
        Path copy = SafeFiles.entriesOf(new Home(kenshin.home()).reports().resolve("rejected")).stream()
                .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                .orElseThrow();
        kenshin.write(
                "stores/" + copy.getFileName(),
                Files.readString(copy).replaceFirst("(2024-07-05,)[^,]*", "$1" + contractId));
    }

    private Coop billed(Installation kenshin, String... contractIds) {
        Coop coop = Coop.of(kenshin, 1)
                .contracts(
                        "all",
                        IntStream.range(0, contractIds.length)
                                .mapToObj(n -> byTransfer(contractIds[n], n + 1))
                                .toArray(String[]::new))
                .readings(
                        "june",
                        IntStream.rangeClosed(1, contractIds.length)
                                .mapToObj(n -> Coop.june(n, 200))
                                .toArray(String[]::new));
        kenshin.write("tariffs/coop.yaml", Coop.TARIFF, STORES).withChunksOf(3);
        coop.night("2024-06-12", 0);
        kenshin.export("slips --month 2024-06").forEach(row -> slips.put(row.get("contract_id"), row.get("barcode")));
        assertThat(slips).containsOnlyKeys(contractIds);
        return coop;
    }

    private Visit visit(String contractId) {
        return new Visit(slips.get(contractId), at(20), 1);
    }

    private static LocalDateTime at(int dayOfJune) {
        return LocalDateTime.of(2024, 6, dayOfJune, 9, 44);
    }

    private static SampleAgency agency() {
        return new SampleAgency(LocalDate.of(2024, 6, 28));
    }
}
