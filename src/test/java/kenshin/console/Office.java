package kenshin.console;

import java.net.InetAddress;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.core.Language;

/** A console on a small installation, with an operator and a viewer. */
final class Office implements AutoCloseable {
    static final String PASSWORD = "a long enough phrase";
    static final String MARKUP = "<script>alert(1)</script><b>x";
    static final String READINGS = "supply_point,period_start,reading_date,kwh";
    static final String ACCOUNT = "7654321";

    /** May's bills are debited on the first bank day from 13 July. */
    static final String BANK_FILE = "kyushu-20240716.txt";

    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    final Installation kenshin;
    final Users users;
    final Console console;

    /** The business date. */
    volatile LocalDate today = LocalDate.of(2024, 6, 10);

    Office(Installation kenshin) {
        this.kenshin = kenshin;
        this.users = addUsers(kenshin);
        Clock clock =
                Clock.fixed(LocalDateTime.of(2024, 6, 10, 9, 0).atZone(TOKYO).toInstant(), TOKYO);
        this.console = Console.start(new Console.Settings(
                kenshin.storage(),
                clock,
                () -> today,
                Language.EN,
                InetAddress.getLoopbackAddress(),
                0,
                kenshin.input(),
                1,
                null));
    }

    /** After the night of 10 June, with May's bank file written. */
    static Office afterTheNight(Installation kenshin) {
        withInput(kenshin).nightly("2024-06-10").expect(3);
        kenshin.run("debit --date 2024-07-16").expect(0);
        return new Office(kenshin);
    }

    /** Four contracts use 260 kWh for May. For June, C2 uses ten times as much, and C4's row cannot be read. */
    static Installation withInput(Installation kenshin) {
        return kenshin.withTerms()
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method,bank_code,branch_code,account_type,account_number,account_holder",
                        contract(1, MARKUP, ACCOUNT, "サンプル イチ"),
                        contract(2, "髙橋 見本", "0000002", "たかはし みほん"),
                        contract(3, "山﨑　例子", "0000003", "ﾔﾏｻﾞｷ ｼﾞﾕﾝｺ"),
                        contract(4, "Sample (A+) Café", "0000004", "ｻﾝﾌﾟﾙ ｽ-ﾊﾟ-"))
                .write("readings/may.csv", READINGS, may(1), may(2), may(3), may(4))
                .write("readings/june.csv", READINGS, june(1, "260"), june(2, "2600"), june(3, "260"), june(4, "<b>x"));
    }

    static Users addUsers(Installation kenshin) {
        Users users = new Users(kenshin.storage().home());
        users.add("clerk", Role.OPERATOR, () -> PASSWORD);
        users.add("auditor", Role.VIEWER, () -> PASSWORD);
        return users;
    }

    static String point(int contract) {
        return "09%020d".formatted(contract);
    }

    static String june(int contract, String kwh) {
        return point(contract) + ",2024-05-10,2024-06-10," + kwh;
    }

    Visitor anonymous() {
        return new Visitor(console.address());
    }

    Visitor as(String name) {
        return anonymous().loggedInAs(name);
    }

    String holdId(String reason) {
        return kenshin.export("holds").stream()
                .filter(hold -> hold.get("reason").equals(reason))
                .findFirst()
                .orElseThrow()
                .get("id");
    }

    /** The totals of a contract's June invoices, in order of issue. */
    List<String> juneTotals(String contract) {
        return kenshin.export("invoices --month 2024-06").stream()
                .filter(invoice -> invoice.get("contract_id").equals(contract))
                .map(invoice -> invoice.get("total"))
                .toList();
    }

    /** Each entry of the audit trail as its operator and action. */
    List<String> audit() {
        return kenshin.export("audit").stream()
                .map(entry -> entry.get("operator") + " " + entry.get("action"))
                .toList();
    }

    @Override
    public void close() {
        console.close();
    }

    private static String may(int contract) {
        return point(contract) + ",2024-04-10,2024-05-10,260";
    }

    private static String contract(int number, String name, String account, String holder) {
        return "C%d,%s,kyushu-kihon,30A,2019-10-01,%s,debit,0009,002,1,%s,%s"
                .formatted(number, point(number), name, account, holder);
    }
}
