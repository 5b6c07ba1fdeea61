package kenshin.documents;

import static java.util.Objects.requireNonNull;
import static kenshin.documents.Members.billedForJune;
import static kenshin.documents.Members.reading;
import static kenshin.documents.Members.readings;
import static kenshin.documents.Members.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.nightly.Workspace;

/** The paper that follows the desk's acts. By the sum in {@link Members}, June costs 7,225 yen and July 7,667. */
class AfterActsTest {
    @OnBothDatabases
    void whatIsTakenBackGetsACreditNote(Installation kenshin) {
        billedForJune(kenshin, row(1), row(2), row(3)).on("2024-06-20");
        act(kenshin, "cancel 202406-C1-1");
        Members.contracts(kenshin, row(1), row(2, "サンプル 華子", "サンプル市4-5-6"), row(3))
                .run("import --input INPUT")
                .expect(0);
        act(kenshin, "rebill --month 2024-06 --reissue");
        kenshin.run("documents --month 2024-06 --merged").expect(0);
        Path folder = kenshin.home().resolve("out/invoices/2024-06");
        Printed cancellation = new Printed(folder.resolve("CN-202406-C1-1.pdf"));

        assertThat(cancellation.unspaced())
                .contains(
                        "適格返還請求書",
                        "登録番号T",
                        "サンプル花子様",
                        "取消金額（税込・10%対象）",
                        "7,225円",
                        "656円",
                        "取消日（返還日）2024年6月20日",
                        "202406-C1-1（2024年6月10日発行）",
                        "2024年6月分電気料金",
                        "2024年5月10日～6月9日",
                        "お支払いは不要です")
                .doesNotContain("agreed");
        assertThat(cancellation.misplaced()).isEmpty();
        assertThat(new Printed(folder.resolve("CN-202406-C2-1.pdf")).unspaced())
                .contains("サンプル華子様", "202406-C2-2")
                .doesNotContain("花子");
        assertThat(folder.resolve("CN-202406-C3-1.pdf")).doesNotExist();
        assertThat(new Printed(folder.resolve("print/2024-06-10-kyushu-001.pdf")).pages())
                .isEqualTo(2);

        kenshin.run("documents --month 2024-06 --contract C1").expect(0);
        assertThat(Printed.invoice(kenshin, "202406-C1-1").unspaced()).contains("取消済み", "振替額―", "お支払いは不要です");
        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            ByteArrayOutputStream download = new ByteArrayOutputStream();
            assertThat(workspace.get(InvoicePdfs.class).writeCreditNote("202406-C3-1", null, download))
                    .isFalse();
            workspace.get(InvoicePdfs.class).writeCreditNote("202406-C1-1", null, download);
            assertThat(cancellation.file()).hasBinaryContent(download.toByteArray());
        }
    }

    @OnBothDatabases
    void theNextInvoiceSaysWhatWillBeDebitedAfterEachAct(Installation kenshin) {
        int members = 7;
        billedForJune(
                kenshin,
                IntStream.rangeClosed(1, members).mapToObj(Members::row).toArray(String[]::new));
        act(kenshin, "instalments C1 --count 3");
        act(kenshin, "write-off C2");
        act(kenshin, "defer --to 2024-09-01 C3");
        kenshin.write("payments/wrong.csv", "reference,contract_id,date,amount", "P4,C4,2024-06-10,7225")
                .write(
                        "charges/works.csv",
                        "reference,contract_id,date,amount,description,taxable",
                        "W6,C6,2024-06-10,1100,工事,true")
                .nightly("2024-08-05")
                .expect(0);
        kenshin.answer("kyushu-20240813.txt", debit -> false)
                .nightly("2024-08-15")
                .expect(0);
        act(kenshin, "reverse P4");
        act(kenshin, "reverse DD-20240813-kyushu-C5");
        act(kenshin, "waive W6");
        readings(
                        kenshin,
                        "july",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(member -> reading(member, "2024-07", 260))
                                .toArray(String[]::new))
                .nightly("2024-08-16")
                .expect(0);
        act(kenshin, "defer --to 2024-10-01 C7");
        // C1 pays the second of 2,409, 2,408 and 2,408. C3, C4 and C5 pay June as well.
        List<String> debits = List.of("10,075", "7,667", "14,892", "14,892", "14,892", "7,667", "0");

        assertThatInvoicesSay(kenshin, debits);
        kenshin.nightly("2024-09-06").expect(0);
        assertThat(requireNonNull(kenshin.bankFiles().get("kyushu-20240913.txt"))
                        .replace("\r\n", "")
                        .split("(?<=\\G.{120})"))
                .filteredOn(record -> record.startsWith("2"))
                .extracting(record -> Long.valueOf(record.substring(80, 90)))
                .containsExactly(10_075L, 7_667L, 14_892L, 14_892L, 14_892L, 7_667L);
        kenshin.answer("kyushu-20240913.txt", debit -> false)
                .nightly("2024-09-17")
                .expect(0);
        act(kenshin, "reverse DD-20240913-kyushu-C1");
        assertThatInvoicesSay(kenshin, debits);
    }

    private static void assertThatInvoicesSay(Installation kenshin, List<String> debits) {
        kenshin.run("documents --month 2024-07").expect(0);
        for (int member = 1; member <= debits.size(); member++) {
            assertThat(Printed.invoice(kenshin, "202407-C" + member + "-1").text())
                    .contains("振替額 " + debits.get(member - 1) + "円")
                    .doesNotContain("お預り金");
        }
        assertThat(Printed.invoice(kenshin, "202407-C1-1").text()).contains("10月15日 振替予定 2,408円");
        assertThat(Printed.invoice(kenshin, "202407-C2-1").text()).doesNotContain("6月分 電気料金");
        assertThat(Printed.invoice(kenshin, "202407-C6-1").text()).doesNotContain("1,100円");
    }

    private static void act(Installation kenshin, String command) {
        kenshin.run(command + " --reason agreed").expect(0);
    }
}
