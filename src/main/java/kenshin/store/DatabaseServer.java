package kenshin.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import kenshin.core.RefusedException;

/** Where a PostgreSQL database is, and how to log in to it. */
public record DatabaseServer(String url, String user, String password) {
    /** Empty when the environment names no server, and the embedded database is to be used. */
    public static Optional<DatabaseServer> from(Map<String, String> environment) {
        String url = environment.getOrDefault("KENSHIN_DB_URL", "");
        if (url.isBlank()) {
            return Optional.empty();
        }
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new RefusedException("store.bad_url");
        }
        return Optional.of(new DatabaseServer(
                url,
                environment.getOrDefault("KENSHIN_DB_USER", ""),
                environment.getOrDefault("KENSHIN_DB_PASSWORD", "")));
    }

    Properties properties() {
        Properties properties = new Properties();
        if (!user.isEmpty()) {
            properties.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
        properties.setProperty("ApplicationName", "kenshin");
        properties.setProperty("tcpKeepAlive", "true");
        // No statement takes an hour, so a server that is silent for that long is gone.
        properties.setProperty("socketTimeout", "3600");
        // The detail of a server error quotes the row, and with it an account number.
        properties.setProperty("logServerErrorDetail", "false");
        return properties;
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url, properties());
    }

    /** Neither the password nor the URL, which may hold one. */
    @Override
    public String toString() {
        return "PostgreSQL";
    }
}
