package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.sample.SampleAccount;

/** Four members owe 7,500 yen each, so the debit of 5 August is 30,000 yen. */
class BankStatementTest {
    private static final String DEBIT = "DEBIT-20240805-coop";
    private static final OwnAccount OURS = new OwnAccount("0001", "001", 1, "0000001");

    private final SampleAccount bank = new SampleAccount(OURS, Yen.of(1_000_000));

    @OnBothDatabases
    void namesEachReconcilingItemAndEachGap(Installation kenshin) {
        Coop coop = collected(kenshin);
        assertThat(page(kenshin)).contains("Not proved", "The account bank is not proved");
        bank.book(day("08-07"), "14", 29_560, new Payer("", "", "", "ｺｳｻﾞﾌﾘｶｴ"))
                .transfer(day("08-08"), 1_000, "C1")
                .book(day("08-09"), "18", -330, new Payer("", "", "", "ﾃｽｳﾘﾖｳ"))
                .transfer(day("08-20"), 600, "ｽｽﾞｷ")
                .transfer(day("08-30"), 50, "C2")
                .cancellation(day("09-02"), 50, "C2")
                .transfer(day("09-05"), 3_890, "ﾐﾎﾝﾍﾟｲ");
        coop.payments("typed", "P1,C1,2024-08-08,1000", "P2,C2,2024-08-08,2000", "P3,C3,2024-08-08,300")
                .table(
                        "stores/august",
                        "result,paid_on,paid_at,barcode,amount,chain,store,remitted_on,contract_id",
                        "02,2024-08-28,0944,EAN91912345012345678901234567890101033101230003,3890,10,1,2024-09-05,C4");
        download(coop, "08-01", "08-19");
        download(coop, "08-22", "09-06");
        assertThat(findings(coop, "09-06", "2024-09", 0))
                .containsExactly(
                        "transfer_unmatched B20240905-001 3890",
                        "net_of_fee " + DEBIT + " 440",
                        "sum_in_suspense STORES-20240905-coop 3890",
                        "typed_not_shown PAY-P2 2000",
                        "typed_not_shown PAY-P3 300",
                        "statement_gap GAP-20240822-coop 600");

        act(coop, "set-aside B20240905-001", 0);
        act(coop, "reverse PAY-P2", 0);
        act(coop, "explain PAY-P3", 0);
        act(coop, "explain " + DEBIT, 0);
        download(coop, "08-19", "08-22");
        assertThat(findings(coop, "09-06", "2024-08", 0)).containsExactly("transfer_unmatched B20240820-001 600");
        // The ledger has 30,000 + 1,000 + 2,000 + 300 + 600 + 3,890. P2 is reversed in September, and the 50 never
        // posted.
        assertThat(page(kenshin))
                .contains(
                        "Opening balance, 2024-08-01 1,000,000",
                        "Paid in 31,210",
                        "Paid out −330",
                        "Closing balance, 2024-08-31 1,030,880",
                        "explained: " + DEBIT + " 440",
                        "STORES-20240905-coop 3,890",
                        "such as cash 300",
                        "bank charges 330",
                        "as dated 37,790",
                        "****001")
                .doesNotContain("-0000001", "Proved in part", "Not proved");

        kenshin.tamper("update bank_line set amount_sen = 70000 where line_id = 'B20240820-001'");
        kenshin.tamper(
                "update day_book set amount_sen = amount_sen + 500 where account = 'bank' and dated = date '2024-08-28'");
        assertThat(findings(coop, "09-06", "2024-08", 1))
                .contains("statement_differs coop 95", "balance_jumps BALANCE-20240822-coop 100");
    }

    @OnBothDatabases
    void aLumpSumOrARefundFileThatTheBankDoesNotShowIsADifference(Installation kenshin) {
        Coop coop = collected(kenshin);
        bank.book(day("08-08"), "10", 700, Payer.named("")).book(day("08-08"), "10", 900, Payer.named(""));
        coop.payments("cash", "P1,C1,2024-08-08,700", "P2,C2,2024-08-08,900");
        download(coop, "08-01", "08-09");
        assertThat(findings(coop, "08-09", "2024-08", 0)).containsExactly("in_transit " + DEBIT + " 30000");
        act(coop, "refund --date 2024-08-20 C1", 0);
        act(coop, "refund --date 2024-08-20 --sent coop", 0);
        act(coop, "refund --date 2024-08-21 C2", 0);

        bank.transfer(day("08-13"), 22_500, "ﾐﾎﾝﾌｱｲﾅﾝｽ")
                .book(day("08-21"), "11", -900, Payer.named(""))
                .book(day("08-22"), "11", -900, Payer.named(""));
        download(coop, "08-10", "09-20");
        assertThat(findings(coop, "09-20", "2024-08", 1))
                .containsExactly(
                        "lump_sum_differs " + DEBIT + " 30000",
                        "refunds_paid_differ REFUNDS-coop-20240820 700",
                        "refunds_paid_differ REFUNDS-coop-20240821 900",
                        "transfer_unmatched B20240813-001 22500");

        assertThat(act(coop, "explain " + DEBIT + " --line B20240813-001", 2)).contains("set-aside B20240813-001");
        act(coop, "set-aside B20240813-001", 0);
        act(coop, "explain " + DEBIT + " --line B20240813-001", 0);
        assertThat(act(coop, "explain " + DEBIT, 0)).contains("7,500 yen");
        act(coop, "refund --date 2024-08-20 --undo-sent coop", 0);
        act(coop, "refund --date 2024-08-20 --withdraw coop", 0);
        bank.book(day("09-24"), "14", 900, Payer.named(""));
        download(coop, "09-21", "09-24");
        assertThat(findings(coop, "09-24", "2024-09", 0)).isEmpty();

        act(coop, "explain " + DEBIT + " --undo", 0);
        coop.bytes(
                "bank/wrong.txt",
                new SampleAccount(OURS, Yen.of(1_023_000)).download(Form.STATEMENT, day("09-25"), day("09-25")));
        assertThat(findings(coop, "09-25", "2024-09", 1))
                .containsExactly("lump_sum_differs " + DEBIT + " 30000", "balance_jumps BALANCE-20240925-coop 200");

        // The first download was made on Friday the 9th, and without balances nothing shows that it has all of that
        // day.
        kenshin.tamper("update bank_download set opening_sen = null, closing_sen = null");
        assertThat(findings(coop, "09-25", "2024-08", 1))
                .anyMatch(row -> row.startsWith("statement_gap GAP-20240810-coop"));
    }

    private static Coop collected(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 4)
                .readings("june", Coop.june(1, 200), Coop.june(2, 200), Coop.june(3, 200), Coop.june(4, 200));
        coop.night("2024-06-11", 0);
        coop.night("2024-07-29", 0);
        coop.answer("20240805").night("2024-08-07", 0);
        return coop;
    }

    private void download(Coop coop, String from, String to) {
        coop.bytes("bank/" + from + ".txt", bank.download(Form.STATEMENT, day(from), day(to)));
    }

    /** Imports what is new, and reconciles. */
    private static List<String> findings(Coop coop, String today, String month, int exitCode) {
        coop.kenshin().on("2024-" + today);
        coop.run("import --input INPUT", 0);
        coop.run("reconcile --month " + month, exitCode);
        return Installation.read(coop.kenshin().home().resolve("out/reports/reconciliation-" + month + "-records.csv"))
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> !cells[2].matches("no_reading|not_read_yet"))
                .map(cells -> cells[2] + " " + cells[3] + " " + cells[6])
                .toList();
    }

    private static String page(Installation kenshin) {
        return Installation.read(kenshin.home().resolve("out/reports/reconciliation-2024-08.html"))
                .replaceFirst("(?s).*</style>", "")
                .replaceAll("(<[^>]*>|\\s)+", " ");
    }

    private static String act(Coop coop, String words, int exitCode) {
        return coop.run(words + " --reason checked", exitCode).text();
    }

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2024-" + monthAndDay);
    }
}
