package kenshin.console;

import static kenshin.console.EditedCoop.act;
import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class ResentFilesTest {
    @OnBothDatabases
    void aFileUploadedAgainUndoesNoCorrectionAndAMoveOutNoAccount(Installation kenshin) {
        try (Office office = EditedCoop.afterMay(kenshin, 2)) {
            Visitor visitor = office.as("clerk");
            upload(visitor, "june.csv", Office.june(1, "200"), Office.june(2, "200"));
            upload(visitor, "correction.csv", Office.june(1, "100"));
            assertThat(upload(visitor, "june.csv", Office.june(1, "200"), Office.june(2, "300")))
                    .contains("has since been corrected", "0 new, 1 changed, 1 unchanged");

            Clerk clerk = new Clerk(visitor);
            act(
                    clerk,
                    "change-account",
                    "C1",
                    "from",
                    "2024-06-20",
                    "payment_method",
                    "debit",
                    "bank_code",
                    "0009",
                    "branch_code",
                    "001",
                    "account_type",
                    "1",
                    "account_number",
                    "0000111",
                    "account_holder",
                    "ミホン");
            kenshin.run("user second-person account-change --reason policy").expect(0);
            act(clerk, "move-out", "C1", "end", "2024-06-20");
            act(clerk, "move-out", "C2", "end", "2024-06-20");
            assertThat(visitor.page("/approvals").text()).contains("C1").doesNotContain("C2");
        }
    }

    /** Gives what its check showed. */
    private static String upload(Visitor visitor, String name, String... rows) {
        Visitor.Answer check = visitor.follow(
                visitor.upload(visitor.token(), "", name, Office.READINGS + "\n" + String.join("\n", rows)));
        visitor.follow(visitor.post(check.response().uri().getPath() + "/confirm", "now", "true"));
        return check.text();
    }
}
