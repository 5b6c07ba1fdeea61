package kenshin.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kenshin.scenario.Coop.june;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.collection.BankFileHistory;
import kenshin.collection.BankFileHistory.State;
import kenshin.collection.DebitDay;
import kenshin.core.Language;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.RebuildBankFile;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Progress;
import kenshin.store.SafeFiles;

/** A bank file is sent, rebuilt, or answered though it was withdrawn. A bill of 200 kWh is 7,500 yen; {@link Coop} has the dates. */
class BankFileLifeTest {
    private static final String REBUILD = "debit --date 2024-08-05 --rebuild coop";
    private static final String FIRST = "coop-20240805.withdrawn-1.txt";

    @OnBothDatabases
    void aFileThatWasWrittenAnywayIsRebuiltFromTheMendedInput(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 6);
        String heading = Coop.CONTRACT_COLUMNS.replace("start_date", "begun");
        String[] moved = {withAccount(1, 101), Coop.member(2).replaceFirst("debit,.*", "transfer,,,,,")};
        coop.table("contracts/moved", heading, moved)
                .contracts("slip", withAccount(4, 104).replace(",0009,", ",10009,"))
                .table("payments/paid", "reference,contract_id,date,sum", "P1,C3,2024-07-26,7500")
                .night("2024-07-29", 1);
        coop.run("debit --date 2024-08-05 --anyway --reason deadline", 3);
        BankFile old = coop.bankFile("20240805");
        assertThat(old.amounts()).containsExactly("C1 7500", "C2 7500", "C3 7500", "C5 7500", "C6 7500");
        assertThat(coop.run(REBUILD + " --reason mended", 2).err()).contains("contracts/moved.csv", "--anyway");

        coop.contracts("moved", moved).contracts("slip", withAccount(4, 104)).payments("paid", "P1,C3,2024-07-26,7500");
        kenshin.on("2024-07-30").run("import --input INPUT").expect(0);
        act(coop, "defer --to 2024-10-01 C5");
        assertThat(coop.run(REBUILD + " --dry-run", 0).text())
                .contains(
                        "C1: its account",
                        "C2: its 7,500 yen leaves",
                        "C3: 7,500 yen less",
                        "C4: 202406-C4-1",
                        "C5: 7,500 yen has been deferred");
        assertThat(coop.bankFile("20240805")).isEqualTo(old);

        act(coop, REBUILD);
        assertThat(act(coop, REBUILD)).contains("done already");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C101 7500", "C104 7500", "C6 7500");
        assertThat(coop.bankFile("20240805").newCodes()).isEqualTo("111");
        assertThat(withdrawn(kenshin)).containsExactly(Map.entry(FIRST, old.text()));

        coop.answer("20240805").night("2024-09-30", 0);
        assertThat(coop.bankFile("20241007").amounts()).containsExactly("C5 7500");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 7500", "C3 0", "C4 0", "C5 7500", "C6 0");
        assertThat(coop.run(REBUILD + " --reason late", 2).err()).contains("has answered");
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void whoeverRecordsSendingIsWarnedOfAFileThatHasNotGone(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 1);
        assertThat(coop.night("2024-07-29", 0).text()).doesNotContain("not recorded as sent");
        act(coop, "debit --date 2024-08-05 --sent coop");
        assertThat(act(coop, "debit --date 2024-08-05 --sent coop")).contains("done already");
        assertThat(states(kenshin)).containsExactly(State.SENT);
        assertThat(coop.run(REBUILD + " --reason slip", 2).err()).contains("--undo-sent coop");
        coop.run("debit --date 2024-08-05 --not-sent coop --reason slip", 2);

        act(coop, "debit --date 2024-08-05 --undo-sent coop");
        assertThat(coop.night("2024-07-30", 0).text()).contains("its cut-off, 2024-07-29, has passed");
        act(coop, REBUILD);
        assertThat(states(kenshin)).containsExactly(State.OPEN, State.WITHDRAWN);
        act(coop, "debit --date 2024-08-05 --sent coop");

        assertThat(coop.answer("20240805", 1).night("2024-08-09", 0).text())
                .contains("coop-20240819.txt is not recorded as sent, and must be at the bank by 2024-08-09")
                .doesNotContain("coop-20240805.txt is not recorded");
        assertThat(states(kenshin)).containsExactly(State.ANSWERED, State.WITHDRAWN);
    }

    @OnBothDatabases
    void aRebuildThatStoppedAfterItsCommitIsFinishedAndBothFilesMayHaveGone(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 3);
        coop.run("debit --date 2024-08-05", 0);
        BankFile old = coop.bankFile("20240805");
        try (Workspace books = Workspace.toWrite(kenshin.storage(), Clock.systemUTC(), "test")) {
            Act withoutItsFollowUp = new RebuildBankFile(new DebitDay("coop", LocalDate.of(2024, 8, 5)), false)::plan;
            new Desk(books, new Caller("tester", LocalDate.of(2024, 6, 10), Language.EN, Progress.NONE))
                    .perform(withoutItsFollowUp, "killed");
        }
        coop.night("2024-06-11", 0);
        assertThat(withdrawn(kenshin)).containsExactly(Map.entry(FIRST, old.text()));
        assertThat(kenshin.bankFiles()).containsExactly(Map.entry("coop-20240805.txt", old.text()));

        // C1 is collected by both files, C2 by the second alone, and C3 by neither.
        coop.bank("one", old.result(member -> member > 1)).bank("two", old.result(member -> member == 3));
        String post = "replace-result " + kenshin.input().resolve("bank/two.txt") + " --withdrawn " + FIRST;
        assertThat(kenshin.on("2024-08-07")
                        .run(post + " --reason early")
                        .expect(2)
                        .err())
                .contains("import it");
        assertThat(coop.night("2024-08-07", 1).err()).contains("--withdrawn " + FIRST);
        assertThat(act(coop, post)).contains("C1 has paid 7,500 yen twice").doesNotContain("C2 has paid");
        assertThat(act(coop, post)).contains("done already");

        coop.night("2024-08-09", 0);
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C3 7500");
        assertThat(coop.balances()).containsExactly("C1 -7500", "C2 0", "C3 7500");
        assertThat(coop.export("debited-twice", "contract_id paid_twice credit"))
                .containsExactly("C1 7500 7500");
        coop.run("reconcile --month 2024-08", 0);

        act(coop, "reverse DD-L1-20240805-coop-C1");
        act(coop, "reverse DD-L1-20240805-coop-C2");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 7500", "C3 7500");
        assertThat(coop.export("debited-twice", "contract_id")).isEmpty();
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void aFileThatWasDeclaredNotSentIsPutAwayAndMayStillBeAnswered(Installation kenshin) throws IOException {
        Coop coop = billedForJune(kenshin, 2);
        coop.night("2024-07-29", 0);
        BankFile old = coop.bankFile("20240805");
        act(coop, "debit --date 2024-08-05 --not-sent coop");
        assertThat(kenshin.bankFiles()).isEmpty();

        // This is how an upgraded home has it.
        Path kept = kenshin.home().resolve("out/debit/withdrawn/" + FIRST);
        Files.move(kept, kenshin.home().resolve("out/debit/coop-20240805.txt"));
        coop.run("reconcile --month 2024-06", 0);
        coop.night("2024-08-29", 0);
        assertThat(kenshin.bankFiles()).containsOnlyKeys("coop-20240905.txt");

        Files.writeString(kept, "altered", ISO_8859_1);
        Files.writeString(kept.resolveSibling("stray.txt"), "stray", ISO_8859_1);
        assertThat(coop.run("reconcile --month 2024-06", 1).text())
                .contains("withdrawn/" + FIRST, "withdrawn/stray.txt");
        Files.delete(kept.resolveSibling("stray.txt"));
        coop.run("debit --date 2024-08-05", 0);
        assertThat(withdrawn(kenshin)).containsExactly(Map.entry(FIRST, old.text()));

        coop.bank("late", old.result(member -> member == 2)).night("2024-08-30", 1);
        assertThat(act(coop, "replace-result " + kenshin.input().resolve("bank/late.txt") + " --withdrawn " + FIRST))
                .contains("debit --date 2024-09-05 --rebuild coop");
        assertThat(coop.answer("20240905").night("2024-09-09", 0).text()).contains("C1 has paid 7,500 yen twice");
        assertThat(coop.balances()).containsExactly("C1 -7500", "C2 0");
        coop.run("reconcile --month 2024-08", 0);

        if (kenshin.storage().server() == null) {
            Path backup = kenshin.root().resolve("backup.zip");
            coop.run("backup " + backup, 0);
            Installation restored = kenshin.twin();
            restored.run("restore " + backup).expect(0);
            assertThat(withdrawn(restored)).containsExactly(Map.entry(FIRST, old.text()));
        }
    }

    static Coop billedForJune(Installation kenshin, int members) {
        Coop coop = Coop.of(kenshin.withChunksOf(2), members)
                .readings(
                        "june",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(member -> june(member, 200))
                                .toArray(String[]::new));
        coop.night("2024-06-10", 0);
        return coop;
    }

    static String act(Coop coop, String words) {
        return coop.run(words + " --reason agreed", 0).text();
    }

    private static String withAccount(int member, int account) {
        return Coop.member(member).replace(",1,%07d,".formatted(member), ",1,%07d,".formatted(account));
    }

    private static List<State> states(Installation kenshin) {
        try (Workspace books = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            return books.get(BankFileHistory.class).of(new DebitDay("coop", LocalDate.of(2024, 8, 5))).stream()
                    .map(BankFileHistory.Standing::state)
                    .toList();
        }
    }

    private static Map<String, String> withdrawn(Installation kenshin) {
        return SafeFiles.entriesOf(kenshin.home().resolve("out/debit/withdrawn")).stream()
                .collect(Collectors.toMap(
                        file -> file.getFileName().toString(),
                        file -> assertDoesNotThrow(() -> Files.readString(file, ISO_8859_1))));
    }
}
