package kenshin.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import kenshin.core.RefusedException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Brings a database up to this release's tables, and refuses one that a later release has been at. */
final class Schema {
    /** The number of the last migration. Knowing it spares every command Flyway's start-up. */
    static final int VERSION = 3;

    private static final String UNDEFINED_TABLE = "42P01 42S02 42S04";

    private Schema() {}

    static boolean isCurrent(DataSource dataSource) {
        int stored = storedVersion(dataSource);
        if (stored > VERSION) {
            throw new RefusedException("store.newer_database", stored, VERSION);
        }
        return stored == VERSION;
    }

    /** For a server. One that could not take the tables is refused, as {@link #migrate} would refuse it. */
    static boolean isBlank(DataSource dataSource) {
        if (storedVersion(dataSource) > 0) {
            return false;
        }
        JdbcTemplate server = new JdbcTemplate(dataSource);
        requireFit(server);
        List<String> tables = server.query(
                "select table_name from information_schema.tables where table_schema = current_schema",
                (row, number) -> row.getString(1));
        if (!tables.isEmpty() && !tables.contains("flyway_schema_history")) {
            throw new RefusedException("store.foreign_database");
        }
        return tables.isEmpty();
    }

    static void migrate(DataSource dataSource, boolean onServer) {
        if (onServer) {
            requireFit(new JdbcTemplate(dataSource));
        }
        try {
            Flyway.configure()
                    .dataSource(dataSource)
                    .locations("classpath:kenshin/schema")
                    .javaMigrations(new JobRepositoryTables(onServer ? "postgresql" : "h2"))
                    .placeholders(Map.of("exact", onServer ? "collate \"C\"" : ""))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw e.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE
                    ? new RefusedException("store.foreign_database")
                    : e;
        }
    }

    private static void requireFit(JdbcTemplate server) {
        String encoding = String.valueOf(server.queryForObject("show server_encoding", String.class));
        if (!encoding.equals("UTF8")) {
            throw new RefusedException("store.not_utf8", encoding);
        }
        if (!Boolean.TRUE.equals(
                server.queryForObject("select has_schema_privilege(current_schema(), 'create')", Boolean.class))) {
            throw new RefusedException("store.cannot_create");
        }
    }

    private static int storedVersion(DataSource dataSource) {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement();
                ResultSet latest = statement.executeQuery(
                        "select max(cast(\"version\" as integer)) from \"flyway_schema_history\" where \"success\"")) {
            return latest.next() ? latest.getInt(1) : 0;
        } catch (SQLException e) {
            if (e.getSQLState() != null && UNDEFINED_TABLE.contains(e.getSQLState())) {
                return 0;
            }
            throw new DataAccessResourceFailureException("Cannot read the schema's version", e);
        }
    }

    /** Spring Batch's own tables, from its own script. A test notices when an upgrade changes that script. */
    private record JobRepositoryTables(String platform) implements JavaMigration {

        @Override
        public MigrationVersion getVersion() {
            return MigrationVersion.fromVersion("2");
        }

        @Override
        public String getDescription() {
            return "job repository";
        }

        @Override
        public @Nullable Integer getChecksum() {
            return null;
        }

        @Override
        public boolean canExecuteInTransaction() {
            return true;
        }

        @Override
        public void migrate(Context context) {
            ScriptUtils.executeSqlScript(
                    context.getConnection(),
                    new ClassPathResource("org/springframework/batch/core/schema-" + platform + ".sql"));
        }
    }
}
