package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.nightly.Members;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** PostgreSQL as an administrator may have set it up, and as a dead machine may have left it. */
class ServerSessionsTest {
    private static final String LOCK_OF_THE_FIRST_RELEASE =
            "select pg_advisory_lock(1801809523, hashtext(current_schema()) & 2147483647)";

    private final Installation kenshin = new Installation(DatabaseKind.POSTGRESQL);
    private final DatabaseServer administrator = kenshin.storage().requireServer();

    @AfterEach
    void close() throws IOException {
        kenshin.close();
    }

    @Test
    void anOrdinaryUserGetsThroughAMonthWithAJapaneseCollationAndHostileDefaults() throws SQLException {
        execute(administrator, "create user clerk");
        Throwable noLocale = catchThrowable(() ->
                execute(administrator, "create database japanese owner clerk locale 'ja_JP.UTF-8' template template0"));
        assumeTrue(noLocale == null, "This test needs the locale ja_JP.UTF-8: " + noLocale);
        for (String setting : List.of(
                "default_transaction_isolation = serializable",
                "statement_timeout = 100",
                "lock_timeout = 1",
                "idle_in_transaction_session_timeout = 1",
                "idle_session_timeout = 1000",
                "DateStyle = 'German, DMY'",
                "TimeZone = 'America/Anchorage'",
                "IntervalStyle = sql_standard",
                "client_encoding = SJIS",
                "bytea_output = escape",
                "standard_conforming_strings = off")) {
            execute(administrator, "alter role clerk set " + setting);
        }
        kenshin.variables().compute("KENSHIN_DB_URL", (name, url) -> url.replaceFirst("[^/]*$", "japanese"));
        kenshin.variables().put("KENSHIN_DB_USER", "clerk");

        Members.billed(kenshin.withChunksOf(4)).nightly("2024-06-20").expect(0);
        kenshin.answer(Members.HOKKAIDO_FILE, debit -> false)
                .nightly("2024-06-28")
                .expect(0);
        kenshin.answer(Members.KANSAI_FILE, debit -> false)
                .nightly("2024-07-08")
                .expect(0);
        kenshin.run("reconcile --month 2024-05").expect(0);

        assertThat(kenshin.export("invoices"))
                .hasSize(Members.COUNT)
                .allSatisfy(invoice -> assertThat(invoice).containsEntry("issued_on", "2024-05-10"))
                .anySatisfy(invoice -> assertThat(invoice).containsEntry("name", "見本 1"));
        assertThat(kenshin.export("balances")).allSatisfy(row -> assertThat(row).containsEntry("balance", "0"));
        try (Database database = kenshin.storage().openToRead()) {
            assertThat(database.number("select count(*) from debit_result")).isEqualTo(2);
            assertThat(database.inSnapshot(() -> setting(database, "transaction_isolation")))
                    .isEqualTo("repeatable read");
            assertThat(setting(database, "transaction_isolation")).isEqualTo("read committed");
        }
    }

    @Test
    void theLockAndTheSessionsFollowTheTablesWhateverTheSearchPath() throws SQLException {
        String holder = "nightly pid=4711 since=2024-05-10T02:00:00 by=経理課 𠮷田（見本）";
        kenshin.storage().openToWrite("first").close();
        execute(administrator, "create schema own");
        Storage other = storageWith("own,public");

        Database first = kenshin.storage().openToWrite(holder);
        try (first) {
            assertThatThrownBy(() -> other.openToWrite("second"))
                    .isInstanceOfSatisfying(
                            LockedException.class, e -> assertThat(e.holder()).startsWith(holder + " from="));
            assertThatThrownBy(() -> execute(administrator, "set lock_timeout = 1; " + LOCK_OF_THE_FIRST_RELEASE))
                    .hasMessageContaining("lock timeout");
            storageWith("own").openToWrite("another installation").close();
            assertThat(first.number("select count(*) from run")).isZero();
        }

        execute(administrator, "drop schema own cascade; create schema own");
        try (Connection released = other.requireServer().connect();
                Statement statement = released.createStatement()) {
            statement.execute("set application_name = 'bill pid=1'; " + LOCK_OF_THE_FIRST_RELEASE);
            assertThatThrownBy(() -> other.openToWrite("second")).hasMessageContaining("bill pid=1");
        }
        try (Database second = other.openToWrite("second")) {
            assertThat(setting(second, "search_path"))
                    .as("where an upgrade goes")
                    .isEqualTo("public");
        }
    }

    @Test
    void whoeverTakesTheLockEndsTheTransactionsOfARunThatLostIt() throws SQLException {
        String insert = "insert into holiday values (date '2030-01-01')";
        try (Database dead = kenshin.storage().openToWrite("dead")) {
            Connection frozen = dead.dataSource().getConnection();
            frozen.setAutoCommit(false);
            frozen.createStatement().execute(insert);
            Throwable waited = catchThrowable(() -> dead.inTransaction(() -> {
                dead.update("set local lock_timeout = 1");
                dead.update(insert);
            }));
            assertThat(Failures.describe(waited).key()).isEqualTo("store.row_locked");
            execute(
                    administrator,
                    "select pg_terminate_backend(pid, 60000) from pg_stat_activity where application_name = 'dead'");

            try (Database next = kenshin.storage().openToWrite("next")) {
                assertThat(next.update(insert)).isOne();
            }
        }
        try (Database worker = kenshin.storage().openAsItIs()) {
            assertThat(setting(worker, "tcp_keepalives_idle")).isEqualTo("60");
            assertThat(setting(worker, "lock_timeout")).isEqualTo("5min");
        }
    }

    private Storage storageWith(String searchPath) {
        return new Storage(
                new Home(kenshin.home()),
                new DatabaseServer(administrator.url() + "?currentSchema=" + searchPath, administrator.user(), ""));
    }

    private static String setting(Database database, String name) {
        return database.find("select current_setting(?) as setting", row -> row.text("setting"), name)
                .orElseThrow();
    }

    private static void execute(DatabaseServer server, String sql) throws SQLException {
        try (Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
