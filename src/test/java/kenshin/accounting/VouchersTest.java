package kenshin.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import kenshin.core.Coded;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.formats.yaml.SettingsFile;
import kenshin.formats.yayoi.JournalNames;
import kenshin.formats.yayoi.YayoiWriter;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VouchersTest {
    private static final LocalDate DAY = LocalDate.of(2024, 6, 12);
    private static final Entry BILL = entry(EntryKind.INVOICE, "receivable 7500 sales -6219 levy -600 tax -681");

    private final DayTotals totals = new DayTotals();

    @Test
    void aBillIsOneGrossLine() {
        post(BILL, BILL, 10);
        assertThat(lines(""))
                .containsExactly("2000,,,2024/06/12,売掛金,,,対象外,7500,,売上高,,,課税売上込10%,7500,681,請求 1件,,,0,,,0,0,no");
    }

    @Test
    void moneyAtATillIsKeptApartFromTheDaysTransfers() {
        Entry transfer = entry(EntryKind.TRANSFER_RECEIVED, "bank 7500 receivable -7500");
        Entry till = new Entry(
                "PAY-CVS-20240612-0123456789ABCDEF",
                transfer.kind(),
                transfer.party(),
                null,
                DAY,
                "",
                transfer.amounts());
        post(transfer, transfer, 0);
        post(till, till, 0);
        post(till.opposite(EntryKind.REVERSAL, DAY, ""), till, 0);
        assertThat(lines(""))
                .map(line -> line.split(",")[16].split(" ")[0])
                .containsExactly("振込入金", "コンビニ収納", "コンビニ収納の取消");
    }

    @Test
    void aReturnIsNeverNettedAndEachRateHasItsCategory() {
        Entry older = entry(EntryKind.INVOICE, "receivable 1080 sales -1000 tax -80");
        post(BILL, BILL, 10);
        post(BILL, BILL, 10);
        post(older, older, 8);
        post(BILL.reversed(DAY, "=1+1"), BILL, 10);
        assertThat(sides(""))
                .containsExactly(
                        "売掛金,,,対象外,1080,,売上高,,,課税売上込8%,1080,80",
                        "売掛金,,,対象外,15000,,売上高,,,課税売上込10%,15000,1362", "売上高,,,課税売返込10%,7500,681,売掛金,,,対象外,7500,");
    }

    @Test
    void aLevyWithItsOwnAccountMakesAVoucherOfSeveralLines() {
        post(BILL, BILL, 10);
        assertThat(lines("accounts: {levy: 賦課金収入}"))
                .containsExactly(
                        "2110,,,2024/06/12,売掛金,,,対象外,7500,,売上高,,,課税売上込10%,6900,627,請求 1件,,,3,,,0,0,no",
                        "2101,,,2024/06/12,,,,対象外,0,,賦課金収入,,,課税売上込10%,600,54,請求 1件,,,3,,,0,0,no");
    }

    @Test
    void theSubsidyIsUntaxedAndItsSenAreCarriedToTheNextDay() {
        Entry bill = entry(EntryKind.INVOICE, "receivable 3879 subsidy 353.50 sales -3577.50 levy -303 tax -352");
        post(bill, bill, 10);
        totals.add(new Posted(DAY.plusDays(1), bill, bill, 1, null, 10));
        String sale = "売掛金,,,対象外,3879,,売上高,,,課税売上込10%,3879,352";
        assertThat(sides(""))
                .containsExactly(sale, "未収入金,,,対象外,353,,雑収入,,,対象外,353,", sale, "未収入金,,,対象外,354,,雑収入,,,対象外,354,");
    }

    @Test
    void whatBearsNoTaxHasTheNamesOfItsKindEvenWhenItIsUndone() {
        Entry penalty = entry(EntryKind.PENALTY, "receivable 900 other_income -900");
        for (Entry each : List.of(
                penalty,
                entry(EntryKind.WRITE_OFF, "receivable -70 bad_debt 70"),
                entry(EntryKind.OPENING, "receivable 50 opening -50"),
                entry(EntryKind.OPENING, "receivable -50 opening 50"),
                entry(EntryKind.TRANSFER_RECEIVED, "bank 30 suspense -30"))) {
            post(each, each, 0);
        }
        post(penalty.opposite(EntryKind.WAIVER, DAY, ""), penalty, 0);
        assertThat(sides("accounts: {penalty: 違約金収入, opening: 元入金, bank: [普通預金, 見本銀行]}, categories: {penalty: 対外売上}"))
                .containsExactly(
                        "元入金,,,対象外,50,,売掛金,,,対象外,50,", "売掛金,,,対象外,50,,元入金,,,対象外,50,",
                        "売掛金,,,対象外,900,,違約金収入,,,対外売上,900,", "違約金収入,,,対外売上,900,,売掛金,,,対象外,900,",
                        "普通預金,見本銀行,,対象外,30,,仮受金,,,対象外,30,", "貸倒損失,,,対象外,70,,売掛金,,,対象外,70,");
    }

    @Test
    void everyAccountAndKindCanBeWrittenAndAnUnknownAccountIsRefused() {
        for (EntryKind kind : EntryKind.values()) {
            for (Account account : EnumSet.complementOf(EnumSet.of(Account.RECEIVABLE, Account.TAX))) {
                Entry each = entry(kind, "receivable 1 " + account.code() + " -1");
                post(each, each, 0);
                post(each.opposite(EntryKind.REVERSAL, DAY, ""), each, 0);
            }
        }
        assertThat(lines("")).hasSizeGreaterThan(2 * EntryKind.values().length);
        assertThatThrownBy(() -> new ChartOfAccounts(JournalNames.USUAL).account("deposit"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("deposit: NAME");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            accounts: {sales: 売上〜}        | cannot carry
            accounts: {sales: ¥売上}         | cannot carry
            accounts: {sales: 𠮷}            | cannot carry
            accounts: {sales: "=1+1"}        | cannot carry
            accounts: {sales: [a, b, c]}     | from 1 to 2
            accounts: {sale: 売上}           | not one that it takes
            accounts: {tax: 仮受消費税}      | not one that it takes
            categories: {taxed: 課税売上10%} | where the tax rate goes
            """)
    void aNameThatWouldBeLostOrWrongIsRefused(String settings, String cause) {
        assertThatThrownBy(() -> lines(settings)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "33000, 3000, 8, 10",
        "1080, 80, 10, 8",
        "-1080, -80, 10, 8",
        "14, 1, 8, 8",
        "14, 1, 10, 10",
        "500, 0, 10, 0",
        "33000, 2999, 10, -1"
    })
    void aChargesRateIsTheOneThatGivesItsTax(long gross, long tax, int inTable, int rate) {
        assertThat(Posted.rateOf(
                        entry(
                                EntryKind.ONE_OFF_CHARGE,
                                "receivable %d tax %d other_income %d".formatted(gross, -tax, tax - gross)),
                        inTable))
                .isEqualTo(rate);
    }

    private void post(Entry entry, Entry origin, int percent) {
        totals.add(new Posted(DAY, entry, origin, entry.equals(origin) ? 1 : -1, null, percent));
    }

    private List<String> sides(String settings) {
        return lines(settings).stream()
                .map(line -> String.join(",", List.of(line.split(",", -1)).subList(4, 16)))
                .toList();
    }

    private List<String> lines(String settings) {
        Vouchers vouchers = new Vouchers(new ChartOfAccounts(
                SettingsFile.read(("accounting: {" + settings + "}").getBytes(StandardCharsets.UTF_8))
                        .journalNames()));
        totals.forEach(vouchers::add);
        return new String(YayoiWriter.bytesOf(vouchers.all()), Charset.forName("windows-31j"))
                .lines()
                .toList();
    }

    private static Entry entry(EntryKind kind, String accountsAndYen) {
        Map<Account, Yen> amounts = new EnumMap<>(Account.class);
        String[] words = accountsAndYen.split(" ");
        for (int index = 0; index < words.length; index += 2) {
            amounts.put(Coded.of(Account.class, words[index]), Yen.parse(words[index + 1]));
        }
        return new Entry("1", kind, new Party("coop", "C1"), null, DAY, "", amounts);
    }
}
