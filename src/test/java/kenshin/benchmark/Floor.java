package kenshin.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import kenshin.store.Batch;
import kenshin.store.Database;
import org.h2.tools.Csv;
import org.postgresql.PGConnection;

/** Loads the rows that a run has stored into the same tables and indexes, on every core, and computes nothing. */
public final class Floor {
    /** Largest first, so that the threads end together. */
    static final List<String> NIGHT =
            List.of("invoice", "ledger_entry", "open_item", "reading", "debit_record", "debit_item");

    static final List<String> MASTER = List.of("contract_term", "contract");

    private static final int ROWS_PER_COMMIT = 2_000;

    private Floor() {}

    static double time(Rig rig, Path folder, List<String> tables) throws Exception {
        return rig.java(Floor.class, rig.home(), folder, String.join(",", tables));
    }

    static void dump(Rig rig, Path folder, List<String> tables) throws SQLException, IOException {
        try (Database database = rig.open();
                Connection connection = database.dataSource().getConnection()) {
            for (String table : tables) {
                if (database.isOnServer()) {
                    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(table)))) {
                        connection
                                .unwrap(PGConnection.class)
                                .getCopyAPI()
                                .copyOut("copy " + table + " to stdout (format binary)", out);
                    }
                } else {
                    new Csv().write(connection, folder.resolve(table).toString(), "select * from " + table, "UTF-8");
                }
            }
        }
    }

    /** Takes the home, the folder of the dump, and the tables. */
    public static void main(String[] arguments) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(Batch.THREADS);
        try (Database database = Rig.open(arguments[0])) {
            List<Callable<Long>> loads = Stream.of(arguments[2].split(","))
                    .<Callable<Long>>map(table -> () -> load(database, table, Path.of(arguments[1], table)))
                    .toList();
            for (Future<Long> load : threads.invokeAll(loads)) {
                System.out.println(load.get());
            }
            database.sync();
        } finally {
            threads.shutdown();
        }
    }

    private static long load(Database database, String table, Path file) throws SQLException, IOException {
        try (Connection connection = database.dataSource().getConnection();
                InputStream in = Files.newInputStream(file)) {
            return database.isOnServer()
                    ? connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("copy " + table + " from stdin (format binary)", in)
                    : insertInBatches(connection, table, file);
        }
    }

    private static long insertInBatches(Connection connection, String table, Path file) throws SQLException {
        connection.setAutoCommit(false);
        long count = 0;
        try (ResultSet rows = new Csv().read(file.toString(), null, "UTF-8")) {
            int columns = rows.getMetaData().getColumnCount();
            try (PreparedStatement insert = connection.prepareStatement(
                    "insert into " + table + " values (?" + ", ?".repeat(columns - 1) + ")")) {
                while (rows.next()) {
                    for (int column = 1; column <= columns; column++) {
                        insert.setString(column, rows.getString(column));
                    }
                    insert.addBatch();
                    if (++count % ROWS_PER_COMMIT == 0) {
                        insert.executeBatch();
                        connection.commit();
                    }
                }
                insert.executeBatch();
                connection.commit();
            }
        }
        return count;
    }
}
