package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnPasswordTest {
    private static final String FRESH = " 新しい 長い合言葉をここに書く ";

    @Test
    void aViewerChangesTheirPasswordAndABackupKeepsIt(@TempDir Path folder) throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2);
                Installation restored = new Installation(DatabaseKind.H2);
                Installation staffed = new Installation(DatabaseKind.H2)) {
            try (Office office = new Office(kenshin)) {
                Visitor viewer = office.as("auditor");
                Visitor elsewhere = office.as("auditor");
                assertThat(change(viewer, "a wrong one", FRESH, FRESH).text()).contains("current password is wrong");
                change(viewer, Office.PASSWORD, FRESH, "a slip of the hand").expect(200);
                change(viewer, Office.PASSWORD, "short", "short").expect(200);
                elsewhere.page("/password");
                assertThat(viewer.follow(change(viewer, Office.PASSWORD, FRESH, FRESH))
                                .text())
                        .contains("is changed");
                assertThat(elsewhere.get("/").location()).isEqualTo("/login");
                viewer.post("/runs", "command", "bill").expect(403);
            }
            Path backup = folder.resolve("backup.zip");
            kenshin.run("backup " + backup).expect(0);
            restored.run("restore " + backup).expect(0);
            assertThat(new Users(restored.storage().home()).logIn("auditor", FRESH))
                    .isPresent();

            Users own = new Users(staffed.storage().home());
            own.add("chief", Role.OPERATOR, () -> Office.PASSWORD);
            staffed.run("restore " + backup).expect(0);
            assertThat(own.list()).extracting(Users.User::name).containsExactly("chief");
        }
    }

    private static Visitor.Answer change(Visitor user, String current, String fresh, String again) {
        return user.post("/password", "current", current, "fresh", fresh, "again", again);
    }
}
