package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import org.junit.jupiter.api.Test;

/** What is said when a command meets a database that kenshin has not made. */
class NewDatabaseTest {
    @OnBothDatabases
    void aLookUpSaysThatThereIsNoDatabaseAndMakesNone(Installation kenshin) {
        Result result = kenshin.run("export balances").expect(0);

        assertThat(result.out()).isEqualTo("contract_id,balance\n");
        assertThat(result.err()).contains("has no database yet", kenshin.home().toString());
        assertThat(kenshin.home()).doesNotExist();
        assertThat(kenshin.storage().isBlank()).isTrue();
    }

    @OnBothDatabases
    void runsMakesAServersTablesForItsWorkers(Installation kenshin) {
        kenshin.run("runs").expect(0);

        assertThat(kenshin.storage().isBlank()).isEqualTo(kenshin.storage().server() == null);
    }

    @OnBothDatabases
    void noVerdictIsGivenWithoutBooks(Installation kenshin) throws IOException {
        String reconcile = "reconcile --month 2024-06";
        assertThat(kenshin.run(reconcile).expect(2).err()).contains("does not exist");
        assertThat(kenshin.home()).doesNotExist();

        Files.createDirectory(kenshin.home());
        assertThat(kenshin.run(reconcile).expect(2).err()).contains("Nothing has been imported");
        assertThat(kenshin.home()).isEmptyDirectory();
        assertThat(kenshin.storage().isBlank()).isTrue();

        kenshin.storage().openToWrite("test").close();
        assertThat(kenshin.run(reconcile).expect(2).err()).contains("Nothing has been imported");
    }

    @Test
    void aDatabaseWithAnotherProgramsTablesIsRefused() throws Exception {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL)) {
            execute(kenshin, "create table members (id integer)");

            assertThat(kenshin.run("runs").expect(2).err()).contains("tables that kenshin did not make");
        }
    }

    @Test
    void aDatabaseThatCannotHoldEveryNameIsRefused() throws Exception {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL)) {
            execute(kenshin, "create database in_euc encoding 'EUC_JP' locale 'C' template template0");
            kenshin.variables().compute("KENSHIN_DB_URL", (name, url) -> url.replaceFirst("[^/]*$", "in_euc"));

            assertThat(kenshin.run("runs").expect(2).err()).contains("is in EUC_JP");
        }
    }

    @Test
    void aUserWhoMayNotCreateTablesIsRefused() throws Exception {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL)) {
            execute(kenshin, "create user guest; revoke create on schema public from public");
            kenshin.variables().put("KENSHIN_DB_USER", "guest");

            assertThat(kenshin.run("runs").expect(2).err()).contains("may not create tables");
        }
    }

    private static void execute(Installation kenshin, String sql) throws SQLException {
        try (Connection connection = kenshin.storage().requireServer().connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
