package kenshin.console;

import static kenshin.console.EditedCoop.LEVY;
import static kenshin.console.EditedCoop.act;
import static kenshin.console.EditedCoop.afterMay;
import static kenshin.console.EditedCoop.holds;
import static kenshin.console.EditedCoop.inJapanese;
import static kenshin.console.EditedCoop.may;
import static kenshin.console.EditedCoop.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.MoveOut;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Database;
import kenshin.store.Progress;

/** Payments, readings and rates, at the prices of {@link EditedCoop}. */
class TypedInputTest {
    @OnBothDatabases
    void aFormSentTwiceIsOnePaymentAndAFreshOneIsAnother(Installation kenshin) {
        try (Office office = afterMay(kenshin, 1)) {
            Visitor visitor = inJapanese(office);
            Clerk clerk = new Clerk(visitor);
            String[] payment = posting(visitor, "record-payment", "2024-06-10", "4,000");

            Visitor.Answer first = clerk.fill("record-payment", "C1", payment);
            Visitor.Answer resubmitted = clerk.fill("record-payment", "C1", payment);
            assertThat(first.text()).contains("7,500 円 → 3,500 円", "全額が引き落とされます");
            Stream.of(first, first, resubmitted).forEach(clerk::confirm);
            assertThat(act(clerk, "record-payment", "C1", posting(visitor, "record-payment", "2024-06-10", "4000")))
                    .contains("3,500 円 → -500 円", "同じ金額の記録");
            assertThat(clerk.fill("record-payment", "C1", posting(visitor, "record-payment", "2024-06-11", "1"))
                            .html())
                    .doesNotContain("seal");
            assertThat(clerk.fill("record-refund", "C1", posting(visitor, "record-refund", "2024-06-10", "9000"))
                            .html())
                    .doesNotContain("seal");
            act(clerk, "record-refund", "C1", posting(visitor, "record-refund", "2024-06-10", "500"));
            act(
                    clerk,
                    "record-charge",
                    "C1",
                    "date",
                    "2024-06-10",
                    "amount",
                    "1100",
                    "reference",
                    "W1",
                    "description",
                    "工事費",
                    "taxable",
                    "true");

            assertThat(kenshin.export("balances").get(0).get("balance")).isEqualTo("1100");
            assertThat(office.audit())
                    .containsExactly(
                            "clerk enter-charge", "clerk enter-refund", "clerk enter-payment", "clerk enter-payment");
            kenshin.run("reconcile --month 2024-06").expect(0);
        }
    }

    private static String[] posting(Visitor visitor, String form, String date, String amount) {
        return new String[] {
            "date",
            date,
            "amount",
            amount,
            "reference",
            visitor.page("/forms/" + form + "?for=C1").field("reference")
        };
    }

    @OnBothDatabases
    void readingsAndRatesOutlastFilesThatAreSentAgain(Installation kenshin) {
        try (Office office = afterMay(kenshin, 4)) {
            Clerk clerk = new Clerk(inJapanese(office));
            enterReadingsAndRates(clerk);

            kenshin.write(
                            "readings/again.csv",
                            Office.READINGS,
                            may(1),
                            Office.june(2, "100"),
                            Office.june(3, "150"),
                            Office.june(4, "150"))
                    .write("rates/levy.csv", LEVY, "2020-01,2024-05,3", "2024-06,2024-06,4", "2024-07,2026-12,3");
            assertThat(kenshin.nightly("2024-06-10").expect(3).text())
                    .contains("The correction stands", "For 2024-05, this file still has 3")
                    .doesNotContain("For 2024-06");
            assertThat(holds(kenshin))
                    .containsExactlyInAnyOrder(
                            "awaiting_rebill", "edit_conflict", "usage_in_doubt", "edit_conflict", "usage_in_doubt");

            act(clerk, "correct-reading", "C3", "reading", "2024-05-10", "kwh", "150");
            kenshin.run("holds discard --reason misread", office.holdId("edit_conflict"))
                    .expect(0);
            kenshin.edit("rates/levy.csv", "2024-07,2026-12,3", "2024-07,2026-12,3.5");
            assertThat(kenshin.run("import --input", kenshin.input().toString())
                            .expect(1)
                            .text())
                    .contains("For 2024-07, this file has 3.5, and 4 was entered");
            act(clerk, "withdraw-rate", "2024-07", "rate", "levy 2024-07");
            kenshin.nightly("2024-06-10").expect(3);
            kenshin.run("rebill --month 2024-05 --contract C1 --reason misread").expect(0);

            assertThat(totals(kenshin, "2024-05")).contains("C1 4300");
            assertThat(totals(kenshin, "2024-06")).containsExactly("C2 4300", "C3 6000", "C4 4300");
            kenshin.run("reconcile --month 2024-06").expect(0);
        }
    }

    /** The kill tests drive the command line, which has none of these acts. Here the transaction fails at its very end. */
    @OnBothDatabases
    void anActThatDoesNotCommitLeavesNothing(Installation kenshin) {
        afterMay(kenshin, 1).close();
        try (Workspace workspace =
                Workspace.toWrite(kenshin.storage(), Clock.system(ZoneId.of("Asia/Tokyo")), "test")) {
            Database database = workspace.get(Database.class);
            Supplier<List<Long>> rows = () -> Stream.of(
                            "input_file",
                            "staged_chunk",
                            "contract_term",
                            "former_account",
                            "edited_contract",
                            "master_term",
                            "reading",
                            "pending_reading",
                            "audit")
                    .map(table -> database.number("select count(*) from " + table))
                    .toList();
            List<Long> before = rows.get();
            LocalDate today = LocalDate.of(2024, 6, 10);
            Desk desk = new Desk(workspace, new Caller("clerk", today, Language.JA, Progress.NONE));
            Act moveOut = new MoveOut("C1", today, Map.of("address", "転居先"), Map.of("kwh", "100"));
            Change fatal = new Change("discard", "", Message.of("edit.none"), () -> {
                assertThat(rows.get()).isNotEqualTo(before);
                throw new IllegalStateException("stopped");
            });

            desk.preview(moveOut);
            assertThatThrownBy(() -> desk.perform(
                            (open, run, why) -> Stream.concat(moveOut.plan(open, run, why).stream(), Stream.of(fatal))
                                    .toList(),
                            "moved"))
                    .hasMessage("stopped");

            assertThat(rows.get()).isEqualTo(before);
        }
    }

    private static void enterReadingsAndRates(Clerk clerk) {
        assertThat(act(clerk, "correct-reading", "C1", "reading", "2024-04-10", "kwh", "100"))
                .contains("7,500 円から 4,200 円");
        for (String id : List.of("C2", "C3", "C4")) {
            act(
                    clerk,
                    "enter-reading",
                    id,
                    "period_start",
                    "2024-05-10",
                    "reading_date",
                    "2024-06-10",
                    "previous_index",
                    "1000",
                    "current_index",
                    "1100");
        }
        assertThat(act(clerk, "levy", "2024-05", "from_month", "2024-05", "to_month", "2024-07", "yen_per_kwh", "4"))
                .contains("3 → 4", "4 件が変わります（差額の合計 800 円）");
        act(
                clerk,
                "fuel-prices",
                "2024-06",
                "from_month",
                "2024-01",
                "to_month",
                "2024-03",
                "crude",
                "77911",
                "lng",
                "99090",
                "coal",
                "24434");
        act(
                clerk,
                "subsidy",
                "2024-08",
                "from_month",
                "2024-08",
                "to_month",
                "2024-08",
                "yen_per_kwh",
                "4",
                "area",
                "kyushu");
    }
}
