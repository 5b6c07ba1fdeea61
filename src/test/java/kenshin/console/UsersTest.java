package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UsersTest {
    private final Installation kenshin = new Installation(DatabaseKind.H2);
    private final Users users = new Users(kenshin.storage().home());
    private final InputStream standardInput = System.in;

    @AfterEach
    void tidy() throws IOException {
        System.setIn(standardInput);
        kenshin.close();
    }

    @Test
    void usersAreKeptHashedInAnOwnerOnlyFileAndNeedNoDatabase() throws IOException {
        typing("ながい あいことば です。\r\n", "user add 経理1 --role operator").expect(0);
        typing(Office.PASSWORD, "user add auditor --role viewer").expect(0);
        Path file = kenshin.home().resolve("users");

        assertThat(users.logIn("経理1", "ながい あいことば です。")).isPresent();
        assertThat(users.logIn("auditor", Office.PASSWORD + " ")).isEmpty();
        assertThat(file).content(UTF_8).doesNotContain(Office.PASSWORD);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(kenshin.storage().home().database()).doesNotExist();

        typing("another long phrase", "user password auditor").expect(0);
        kenshin.run("user role auditor operator").expect(0);
        kenshin.run("user remove 経理1").expect(0);
        assertThat(users.logIn("auditor", Office.PASSWORD)).isEmpty();
        assertThat(users.logIn("auditor", "another long phrase")).isPresent();
        assertThat(kenshin.run("user list").expect(0).out()).isEqualToNormalizingWhitespace("auditor operator");
    }

    @Test
    void aWrongCallChangesNothing() {
        Office.addUsers(kenshin);
        List<Users.User> before = users.list();

        typing("elevenchars", "user add new --role viewer").expect(2);
        typing("あ".repeat(25), "user add new --role viewer").expect(2);
        typing("", "user password clerk").expect(2);
        typing(Office.PASSWORD, "user add Clerk --role viewer").expect(2);
        typing(Office.PASSWORD, "user add a:operator --role viewer").expect(2);
        typing(Office.PASSWORD, "user add new").expect(2);
        kenshin.run("user remove nobody").expect(2);

        assertThat(users.list()).isEqualTo(before);
    }

    @Test
    void serveSaysWhyItCannotStart() throws IOException {
        assertThat(kenshin.run("serve --port 0").expect(2).err()).contains("kenshin user add NAME --role operator");
        Office.addUsers(kenshin);
        kenshin.run("serve --port 70000").expect(2);
        kenshin.run("serve --port 0 --input INPUT").expect(2);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(kenshin.run("serve --port " + taken.getLocalPort())
                            .expect(2)
                            .err())
                    .contains("Cannot listen");
        }
        Files.writeString(kenshin.home().resolve("users"), "clerk:admin:secret\n", UTF_8, StandardOpenOption.APPEND);
        assertThat(kenshin.run("serve --port 0").expect(2).err())
                .contains("users:3")
                .doesNotContain("secret");
    }

    private Result typing(String text, String command) {
        System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
        return kenshin.run(command);
    }
}
