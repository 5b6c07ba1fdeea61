package kenshin.formats.csv;

import static kenshin.formats.table.TableFixtures.drain;
import static kenshin.formats.table.TableFixtures.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.TableFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyFilesTest {
    private static final LocalDate DAY = LocalDate.of(2024, 6, 10);

    private static TableFixtures.Outcome<PaymentRow> payment(String amountAndKind) {
        return drain(PaymentFile.open(
                file("整理番号,契約番号,入金日,金額(円),区分\nP1,C1,2024/6/10," + amountAndKind + "\n"), ColumnNames.STANDARD));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1500,|false", "1500,入金|false", "1500,返金|true", "1500,Refund|true", "▲1500,|true"})
    void aPaymentsDirectionComesFromItsKindOrItsSign(String cells, boolean refund) {
        PaymentRow row = payment(cells).only();
        assertThat(row).isEqualTo(new PaymentRow("P1", "C1", DAY, Yen.of(1500), refund));
        assertThat(PaymentFile.cells(row))
                .containsEntry("amount", "1500")
                .containsEntry("kind", refund ? "refund" : "payment");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,|record.bad_amount",
                "10.5,|record.bad_amount",
                "1.000,|table.ambiguous_number",
                "-5,返金|record.sign_and_kind",
                "5,相殺|record.bad_choice",
                "10000000000,|table.number_range"
            })
    void aDoubtfulPaymentIsRejected(String cells, String key) {
        assertThat(payment(cells).faults()).containsExactly("2 " + key);
    }

    @Test
    void chargesAreTaxableUnlessTheySayOtherwise() {
        var outcome = drain(ChargeFile.open(file("""
                reference,contract_id,date,amount,description,due_date,taxable
                K1,C1,2024-06-10,5500,工事費,2024-06-30,
                K2,C1,2024-06-10,-300,損害金,,不課税
                K3,C1,2024-06-10,300,損害金,2024-06-09,
                """), ColumnNames.STANDARD));
        assertThat(outcome.records())
                .containsExactly(
                        new ChargeRow("K1", "C1", DAY, Yen.of(5500), "工事費", LocalDate.of(2024, 6, 30), true),
                        new ChargeRow("K2", "C1", DAY, Yen.of(-300), "損害金", null, false));
        assertThat(outcome.faults()).containsExactly("4 record.due_before_date");
        assertThat(ChargeFile.cells(outcome.records().get(1)).values())
                .containsExactly("K2", "C1", "2024-06-10", "-300", "損害金", "", "false");
    }

    @Test
    void ourOwnExportReadsAsAnotherSystemsBills() {
        String row =
                "1,%s,r,C1,0900000000000000000001,p,2024-06,2024-05-10,2024-06-09,260,891,5323.60,0,0,626.60,-468,-55,907,%d,656,2024-08-13\n";
        String export =
                "invoice_no,status,retailer,contract_id,supply_point,plan,billing_month,period_start,period_end,kwh,basic,energy,market,surcharge,fuel,subsidy,other,levy,total,tax,due_date\n"
                        + row.formatted("replaced", 9999) + row.formatted("issued", 7225);
        assertThat(drain(OtherBillsFile.open(file(export), ColumnNames.STANDARD))
                        .only())
                .isEqualTo(new OtherBill(
                        "C1",
                        new SupplyPoint("0900000000000000000001"),
                        YearMonth.of(2024, 6),
                        LocalDate.of(2024, 5, 10),
                        BigDecimal.valueOf(260),
                        Yen.of(7225),
                        Map.of(
                                "basic",
                                Yen.of(891),
                                "energy",
                                Yen.parse("5323.60"),
                                "market",
                                Yen.ZERO,
                                "surcharge",
                                Yen.ZERO,
                                "fuel",
                                Yen.parse("626.60"),
                                "subsidy",
                                Yen.of(-468),
                                "other",
                                Yen.of(-55),
                                "levy",
                                Yen.of(907))));
    }

    @Test
    void aTotalsRowIsNoBill() {
        var outcome =
                drain(OtherBillsFile.open(file("お客様番号,請求金額\nC1,7225\n,7225\nTotal,7225\n"), ColumnNames.STANDARD));
        assertThat(outcome.records()).containsExactly(new OtherBill("C1", null, null, null, null, Yen.of(7225)));
        assertThat(outcome.faults()).containsExactly("3 record.no_owner", "4 record.no_owner");
    }
}
