package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.collection.konbini.Slip;
import kenshin.collection.konbini.Slips;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundOrder;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.ExplainBankItem;
import kenshin.desk.GiveNotice;
import kenshin.desk.InvoiceCharge;
import kenshin.desk.IssueReceipt;
import kenshin.desk.MarkRefundFile;
import kenshin.desk.PayRefunds;
import kenshin.desk.Remind;
import kenshin.intake.PriceStore;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.rating.Bill;
import kenshin.store.Progress;
import kenshin.tariff.Retailer;

/** What happens once in the demo, outside direct debit. Each episode comes with the first night on or after its day. */
final class DemoEpisodes {
    private static final String RETAILER = "hokkaido";
    private static final String PAYS_AT_A_STORE = "C000056";
    private static final String HAS_LEFT = "C000912";
    private static final String IS_CHARGED = "C000971";
    private static final Yen OVERPAID = Yen.of(2_000);
    private static final Yen AGENCY_FEE = Yen.of(110);
    private static final LocalDate REMITTANCE_DAY = LocalDate.of(2024, 8, 5);

    private final Workspace workspace;
    private final DemoBank bank;
    private final Path input;
    private final Caller caller;
    private final Demo.Audience audience;
    private final NavigableMap<LocalDate, Consumer<LocalDate>> byDay = new TreeMap<>();
    private final NavigableMap<LocalDate, Consumer<LocalDate>> atTheDesk = new TreeMap<>();

    DemoEpisodes(Workspace workspace, DemoBank bank, Path input, Caller caller, Demo.Audience audience) {
        this.workspace = workspace;
        this.bank = bank;
        this.input = input;
        this.caller = caller;
        this.audience = audience;
        byDay.put(on(7, 10), day -> bank.transfer(RETAILER, day, Yen.of(3_000), "ﾐﾎﾝ ﾊﾅｺ"));
        byDay.put(on(7, 20), this::payAtAStore);
        // The sample's payments/ has this transfer too, and it counts once.
        byDay.put(on(7, 25), day -> bank.transfer(RETAILER, day, Yen.of(5_500), IS_CHARGED));
        byDay.put(on(8, 29), day -> bank.transfer(RETAILER, day, OVERPAID, HAS_LEFT));
        atTheDesk.put(on(6, 20), day -> act(day, "charge", IS_CHARGED, new InvoiceCharge("CHARGE-0001", null)));
        atTheDesk.put(
                on(7, 5),
                day -> act(day, "reminder", DemoBank.NEVER_PAYS, new Remind(DemoBank.NEVER_PAYS, null, false, null)));
        atTheDesk.put(on(7, 20), day -> audience.happened(day, Message.of("sample.demo.store", PAYS_AT_A_STORE)));
        atTheDesk.put(
                on(7, 25),
                day -> act(day, "receipt", IS_CHARGED, new IssueReceipt("TRANSFER-0001", false, false, null)));
        atTheDesk.put(
                on(8, 6),
                day -> act(day, "fee", AGENCY_FEE, new ExplainBankItem("STORES-20240805-" + RETAILER, null, false)));
        atTheDesk.put(
                on(8, 20),
                day -> act(
                        day,
                        "notice",
                        DemoBank.NEVER_PAYS,
                        new GiveNotice(DemoBank.NEVER_PAYS, null, null, false, null)));
        atTheDesk.put(on(8, 29), this::refund);
    }

    /** Gives one retailer, in the demo's copy of its tariff, an agency and late interest. */
    static void amendTariff(Path input) throws IOException {
        Path tariff = input.resolve("tariffs/" + RETAILER + ".yaml");
        Files.writeString(tariff, Files.readString(tariff, UTF_8).replaceFirst("(?m)^(payment: \\{.*)}$", """
                # The demo has added the late interest and the agency, which are illustrative.
                $1, late_interest: {percent: 10, grace_days: 10}}
                stores: {agency_code: "912345", company_code: "00042"}"""), UTF_8);
    }

    void beforeTheNight(LocalDate day) {
        play(byDay, day);
    }

    void afterTheNight(LocalDate day) {
        play(atTheDesk, day);
    }

    private static void play(NavigableMap<LocalDate, Consumer<LocalDate>> episodes, LocalDate day) {
        Map<LocalDate, Consumer<LocalDate>> due = episodes.headMap(day, true);
        due.values().forEach(episode -> episode.accept(day));
        due.clear();
    }

    private void payAtAStore(LocalDate day) {
        String number = Invoice.prefixOf(Demo.DOCUMENTS_MONTH) + PAYS_AT_A_STORE + "-1";
        Invoice invoice = requireNonNull(
                workspace.get(Invoices.class).withNumbers(List.of(number)).get(number));
        Bill bill = invoice.bill();
        Retailer retailer =
                workspace.get(PriceStore.class).tariffs().retailer(RETAILER).orElseThrow();
        Slip slip = workspace
                .get(Slips.class)
                .of(new Slips.Demand(
                        retailer, PAYS_AT_A_STORE, bill.month(), bill.total(), bill.tax(), invoice.dueDate(), 0))
                .orElseThrow();
        SampleAgency.Visit visit = new SampleAgency.Visit(
                slip.barcode().toString(), day.minusDays(2).atTime(18, 30), 1);
        new SampleAgency(day)
                .reports(visit)
                .confirms(visit, REMITTANCE_DAY)
                .writeTo(input.resolve("stores/" + day + ".csv"));
        bank.lumpSum(RETAILER, REMITTANCE_DAY, bill.total().minus(AGENCY_FEE), "ｼﾕｳﾉｳﾀﾞｲｺｳ");
    }

    private void refund(LocalDate day) {
        LocalDate date = workspace.get(PriceStore.class).book().calendar().onOrAfter(day.plusDays(3));
        act(
                day,
                "refund",
                HAS_LEFT,
                new PayRefunds(new RefundOrder(date, new TreeSet<>(Set.of(HAS_LEFT)), null, null, false)),
                new MarkRefundFile(RETAILER, date, RefundFile.Status.SENT));
        bank.lumpSum(RETAILER, date, OVERPAID.negate(), "ｿｳｺﾞｳﾌﾘｺﾐ");
    }

    private void act(LocalDate day, String name, Object subject, Act... acts) {
        audience.happened(day, Message.of("sample.demo." + name, subject));
        Desk desk = new Desk(workspace, new Caller(caller.operator(), day, caller.language(), Progress.NONE));
        Stream.of(acts).forEach(act -> desk.perform(act, caller.language().text("sample.demo.reason")));
    }

    private static LocalDate on(int month, int day) {
        return LocalDate.of(2024, month, day);
    }
}
