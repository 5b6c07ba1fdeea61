package kenshin.crash;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.Result;
import kenshin.core.Language;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.MoveOut;
import kenshin.desk.RecordPosting;
import kenshin.intake.InputKind;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.sample.SampleBank;
import kenshin.store.Progress;

/**
 * The acts that the first release's home has no occasion for: those after which late interest is worked out, in a commit of its
 * own, and the console's edits. Four members were billed 7,500 yen. The debits of C1 and C2 are not yet known, C3's failed and its
 * retry was declared not sent, and C4 was to transfer by 8 August.
 */
final class LateMoneyScript implements Script {
    private static final LocalDate TODAY = LocalDate.parse(DeskScript.TODAY);

    /** The console's acts have no command. They are handed to the desk as its forms hand them. */
    private static final Map<String, Act> EDITS = Map.of(
            "record-payment",
            new RecordPosting(
                    InputKind.PAYMENTS,
                    Map.of("reference", "P4", "contract_id", "C4", "date", "2024-08-28", "amount", "7500")),
            "move-out",
            new MoveOut("C1", LocalDate.of(2024, 7, 1), Map.of("address", "転居先 1-1"), Map.of("kwh", "100")));

    @Override
    public List<String> acts() {
        return List.of(
                "debit --date 2024-08-05 --settle C1 --as collected",
                "debit --date 2024-08-05 --settle C2 --as failed",
                "replace-result REISSUED --withdrawn coop-20240819.withdrawn-1.txt",
                "record-payment",
                "reverse P4 --to C2",
                "waive INT-202406-C3-1-1",
                "move-out");
    }

    @Override
    public void prepare(Installation kenshin) throws IOException {
        kenshin.unprepared()
                .write("settings.yaml", "import: {settle_seconds: 0}", "bank: {result_codes: {N: not_yet_known}}")
                .write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2020-01,2026-12,3")
                .write("tariffs/coop.yaml", """
                        retailer: coop
                        issuer: {name: サンプル生協, registration_number: T4000000000005}
                        collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001",
                          branch_code: "001", account_type: 1, account_number: "0000001"}
                        payment: {months_after: 2, day: 5, retry_day: 19, lead_business_days: 5,
                          late_interest: {percent: 10, grace_days: 10}, transfer_days_after_reading: 30}
                        plans:
                          flat: {name: 一律, area: tokyo, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}]}
                        """)
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method,"
                                + "bank_code,branch_code,account_type,account_number,account_holder",
                        rows("C%1$d,03%1$020d,flat,30A,2020-01-01,見本,debit,0009,001,1,%1$07d,ミホン")
                                .replace("debit,0009,001,1,0000004,ミホン", "transfer,,,,,"))
                .write(
                        "readings/june.csv",
                        "supply_point,period_start,reading_date,kwh",
                        rows("03%020d,2024-05-10,2024-06-10,200"))
                .nightly("2024-07-29")
                .expect(0);
        Files.writeString(
                Files.createDirectories(kenshin.input().resolve("bank")).resolve("result.txt"),
                kenshin.bankFiles()
                        .get("coop-20240805.txt")
                        .replaceAll("(?m)^(2.{48}[12].{61})0", "$1N")
                        .replaceAll("(?m)^(2.{48}3.{61})0", "$11")
                        .replaceAll("(?m)^(8.{36}).{18}", "$1" + "%06d%012d".formatted(1, 7_500)),
                ISO_8859_1);
        kenshin.nightly("2024-08-09").expect(0);
        SampleBank.answer(
                kenshin.home().resolve("out/debit/coop-20240819.txt"),
                kenshin.root().resolve("reissued.txt"),
                debit -> false);
        kenshin.on(DeskScript.TODAY)
                .run("debit --date 2024-08-19 --not-sent coop --reason lost")
                .expect(0);
    }

    @Override
    public Result run(Installation kenshin, String command) {
        Act edit = EDITS.get(command.split(" ")[0]);
        if (edit == null) {
            return kenshin.run(command);
        }
        ZoneId tokyo = ZoneId.of("Asia/Tokyo");
        Clock clock = Clock.fixed(TODAY.atStartOfDay(tokyo).toInstant(), tokyo);
        try (Workspace workspace = Workspace.toWrite(kenshin.storage(), clock, "console")) {
            Desk desk = new Desk(workspace, new Caller("tester", TODAY, Language.EN, Progress.NONE));
            return new Result(desk.perform(edit, "agreed").exitCode().number(), "", "");
        } catch (RuntimeException e) {
            return new Result(1, "", e.toString());
        }
    }

    private static String rows(String format) {
        return String.join(
                "\n", IntStream.rangeClosed(1, 4).mapToObj(format::formatted).toList());
    }
}
