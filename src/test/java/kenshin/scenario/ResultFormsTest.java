package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static kenshin.scenario.ResultForm.PLAIN;
import static kenshin.scenario.ResultForm.isCollected;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.scenario.ResultForm.Numbers;

class ResultFormsTest {
    private static final int FILES = 24;
    private static final int PER_FILE = 3;

    /** Each part of one date comes back in a form of its own, and its unknown debits in another, a month later. */
    @OnBothDatabases
    void whateverTheFormEachDebitEndsAsItsCodeSays(Installation kenshin) {
        Random random = new Random(91 + kenshin.kind().ordinal());
        Coop coop = Coop.of(kenshin.withChunksOf(2), FILES * PER_FILE)
                .readings(
                        "june",
                        members().mapToObj(member -> june(member, member)).toArray(String[]::new));
        kenshin.write("settings.yaml", "import: {settle_seconds: 0}", ResultForm.SETTINGS);
        System.setProperty("kenshin.records-per-file", Integer.toString(PER_FILE));
        try {
            coop.night("2024-07-29", 0);
        } finally {
            System.clearProperty("kenshin.records-per-file");
        }
        List<BankFile> requests =
                kenshin.bankFiles().values().stream().map(BankFile::new).toList();
        assertThat(requests).hasSize(FILES);
        Map<Integer, Character> first = new HashMap<>();
        members().forEach(member -> first.put(member, "00000S1E8TNN".charAt(random.nextInt(12))));
        for (BankFile request : requests) {
            coop.bank(
                    "a" + requests.indexOf(request),
                    ResultForm.drawn(random).answer(request, member -> true, first::get));
        }

        assertThat(coop.night("2024-08-09", 0).err()).contains("is not yet known");
        assertOwing(coop, member -> !isCollected(first.get(member)));
        assertThat(coop.bankFile("20240819").amounts())
                .hasSameElementsAs(bills(member -> "1E".indexOf(first.get(member)) >= 0));
        coop.run("reconcile --month 2024-06", 0);

        Map<Integer, Character> last = new HashMap<>(first);
        last.replaceAll((member, code) -> code == 'N' ? "0S1E".charAt(random.nextInt(4)) : code);
        for (BankFile request : requests) {
            IntPredicate about = random.nextBoolean() ? member -> true : member -> first.get(member) == 'N';
            ResultForm form = ResultForm.drawn(random);
            boolean all = request.debits().stream().allMatch(debit -> about.test(debit.member()));
            if (request.debits().stream().anyMatch(debit -> about.test(debit.member()))) {
                coop.bank(
                        "b" + requests.indexOf(request),
                        form.withFailuresOnly(all && form.failuresOnly()).answer(request, about, last::get));
            }
        }
        assertThat(coop.night("2024-09-02", 0).err()).doesNotContain("is not yet known");
        assertOwing(coop, member -> !isCollected(last.get(member)));
        assertThat(coop.bankFile("20240905").amounts())
                .hasSameElementsAs(bills(member -> "8T".indexOf(last.get(member)) >= 0));
        assertThat(coop.export("overdue", "contract_id overdue"))
                .containsExactlyInAnyOrderElementsOf(bills(member -> "1E".indexOf(last.get(member)) >= 0));
        List.of("06", "08", "09").forEach(month -> coop.run("reconcile --month 2024-" + month, 0));
    }

    @OnBothDatabases
    void whatCannotBeToldIsNamedAndItsRemedyPostsIt(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .contracts("shared", Coop.member(2).replace(",0000002,", ",0000001,"))
                .readings("june", june(1, 100), june(2, 100), june(3, 300));
        coop.night("2024-07-29", 0);
        BankFile request = coop.bankFile("20240805");
        ResultForm failuresOnly = PLAIN.withFailuresOnly(true);
        Map<String, String> unclear = Map.of(
                "own-totals", failuresOnly.answer(request, member -> member == 3, member -> '1'),
                "empty", failuresOnly.answer(request, member -> false, member -> '0'),
                "other-total",
                        failuresOnly
                                .answer(request, member -> true, member -> '0')
                                .replace("19200", "19201"),
                "twins", PLAIN.with(Numbers.BLANK).answer(request, member -> true, member -> '0'),
                "stranger",
                        PLAIN.with(Numbers.BLANK)
                                .answer(request, member -> member == 3, member -> '0')
                                .replace("10000003", "10000004"));
        unclear.forEach(coop::bank);
        coop.bank("code", PLAIN.with(Numbers.LEFT).answer(request, member -> true, member -> member == 3 ? 'E' : '0'));

        assertThat(coop.night("2024-08-06", 1).err())
                .contains(
                        "own-totals.txt:3: This result lists failures only (1 of them)",
                        "empty.txt:2: This result lists failures only (0 of them)",
                        "other-total.txt:2: This result lists failures only",
                        "twins.txt:2: This record has no whole customer number, and its account and 4,200 yen fit several debits in coop-20240805.txt: C1, C2",
                        "stranger.txt:2: This record has no whole customer number, and no debit",
                        "code.txt:4: Record 4: 振替結果コード (result) [112] is E");
        assertThat(coop.balances()).containsExactly("C1 4200", "C2 4200", "C3 10800");

        unclear.keySet().forEach(name -> coop.remove("bank/" + name + ".txt"));
        kenshin.write("settings.yaml", "import: {settle_seconds: 0}", "bank: {result_codes: {E: failed}}");
        coop.night("2024-08-09", 0);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 10800");

        coop.bank(
                "both",
                failuresOnly.answer(request, member -> true, member -> member == 3 ? 'E' : '0')
                        + failuresOnly.answer(coop.bankFile("20240819"), member -> true, member -> '0'));
        assertThat(coop.night("2024-08-20", 0).out())
                .contains("both.txt: the group that answers coop-20240805.txt, the debit of 2024-08-05");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 0");
    }

    private static IntStream members() {
        return IntStream.rangeClosed(1, FILES * PER_FILE);
    }

    /** Member n has used n kWh. */
    private static List<String> bills(IntPredicate whose) {
        return members()
                .filter(whose)
                .mapToObj(member -> "C" + member + " " + (900 + 33 * member))
                .toList();
    }

    private static void assertOwing(Coop coop, IntPredicate owes) {
        assertThat(coop.balances())
                .filteredOn(balance -> !balance.endsWith(" 0"))
                .containsExactlyInAnyOrderElementsOf(bills(owes));
    }
}
