package kenshin.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    private static final int KILLS = 150;
    private static final int TABLES = 8;

    /** A copy of the open file is what a kill would leave. No retention time stands for old pages having aged. */
    @Test
    void everyCommitOutlivesAKill(@TempDir Path folder) throws IOException, SQLException {
        Path file = folder.resolve("killed.mv.db");
        Path atTheKill = folder.resolve("copy");
        Random random = new Random(1);
        int committed = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            try (Connection connection = DriverManager.getConnection(EmbeddedDatabase.url(file) + ";RETENTION_TIME=0");
                    Statement statement = connection.createStatement()) {
                assertThat(rowsIn(statement)).as("after kill %d", kill).isEqualTo(committed);
                for (int more = random.nextInt(8); more >= 0; more--) {
                    statement.execute("insert into t%d values (%d, repeat('x', %d))"
                            .formatted(random.nextInt(TABLES), committed++, random.nextInt(600)));
                }
                Files.copy(file, atTheKill);
            }
            Files.move(atTheKill, file, REPLACE_EXISTING);
        }
    }

    @Test
    void aFileWithAKeyThatCannotBeLoadedIsRefused() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            kenshin.run("bill").expect(0);
            Path file = new Home(kenshin.home()).database();
            String bytes = Files.readString(file, ISO_8859_1);
            String key = "ALTER TABLE \"PUBLIC\".\"INVOICE\" ADD CONSTRAINT";
            assertThat(bytes).contains(key);
            Files.writeString(file, bytes.replace(key, key.replace("ADD", "ODD")), ISO_8859_1);

            assertThat(kenshin.run("bill").expect(1).err()).contains("is damaged", "restore the latest backup");
        }
    }

    private static int rowsIn(Statement statement) throws SQLException {
        int rows = 0;
        for (int table = 0; table < TABLES; table++) {
            statement.execute("create table if not exists t" + table + " (id integer primary key, filler varchar)");
            try (ResultSet count = statement.executeQuery("select count(filler) from t" + table)) {
                count.next();
                rows += count.getInt(1);
            }
        }
        return rows;
    }
}
