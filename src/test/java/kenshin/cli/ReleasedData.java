package kenshin.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;

/** Unpacks what a release stored into an installation, on that installation's kind of database. */
public final class ReleasedData {
    private ReleasedData() {}

    /** The name is that of a file in src/test/resources/releases/, without {@code .zip}. */
    public static Installation install(String name, Installation kenshin) throws IOException, SQLException {
        try (FileSystem kept = FileSystems.newFileSystem(Path.of("src/test/resources/releases", name + ".zip"));
                Stream<Path> entries = Files.walk(kept.getPath(""))) {
            for (Path file : entries.filter(Files::isRegularFile).toList()) {
                Path copy = kenshin.root().resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        if (kenshin.kind() == DatabaseKind.POSTGRESQL) {
            Files.delete(kenshin.storage().home().database());
            try (Connection connection =
                            DriverManager.getConnection(kenshin.variables().get("KENSHIN_DB_URL"), "postgres", "");
                    Statement statement = connection.createStatement()) {
                statement.execute(Installation.read(kenshin.root().resolve("postgresql.sql")));
            }
        }
        return kenshin.keepingConnections();
    }
}
