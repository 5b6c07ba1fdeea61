package kenshin;

import static java.nio.file.StandardOpenOption.READ;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import org.junit.jupiter.api.Test;

/** Reads the SQL in the source. The package that writes a table owns it, and answers the others' questions about it. */
class TableOwnersTest {
    private static final Path SOURCE = Path.of("src/main/java/kenshin");
    private static final Pattern CREATED = Pattern.compile("create table (\\w+)");
    private static final Pattern WRITTEN =
            Pattern.compile("(?:insert into|update|delete from|new Table\\(|deleteWithKeys\\()[\\s\"]*(\\w+)");
    private static final Pattern READ = Pattern.compile("(?:from|join|withKeys\\()[\\s\"]*(\\w+)");

    /** Each joins a table of its own to an earlier package's, where asking that package would take a query for each row. */
    private static final Map<String, Set<String>> JOINS_FOR_SPEED = Map.ofEntries(
            Map.entry("billing/HoldSearch", Set.of("reading")),
            Map.entry("billing/ImportImpact", Set.of("contract_term", "half_hours", "reading")),
            Map.entry("billing/ReadingCalendar", Set.of("contract_term", "reading")),
            Map.entry("billing/Reviews", Set.of("contract_term", "half_hours")),
            Map.entry("collection/Answers", Set.of("contract")),
            Map.entry("collection/BankFileHistory", Set.of("debit_request")),
            Map.entry("collection/Claims", Set.of("contract")),
            Map.entry("collection/DebitAttempt", Set.of("debit_request")),
            Map.entry("collection/Editions", Set.of("contract", "debit_request")),
            Map.entry("collection/WrittenBankFiles", Set.of("debit_request")),
            Map.entry("ledger/Statements", Set.of("contract")));

    private static final Set<String> TABLES = tablesIn(Path.of("src/main/resources/kenshin/schema"));
    private static final Map<String, Set<String>> WRITERS = writers();

    @Test
    void everyTableIsWrittenByOnePackage() {
        // Spring Integration writes its channel's table itself.
        assertThat(TABLES).filteredOn(table -> !WRITERS.containsKey(table)).containsOnly("int_channel_message");
        assertThat(WRITERS)
                .allSatisfy((table, packages) -> assertThat(packages).as(table).hasSize(1));
    }

    @Test
    void onlyTheNamedJoinsAndTheReconciliationReadAnotherPackagesTable() {
        Map<String, Set<String>> foreign = new TreeMap<>();
        readsOutsideTheAudit()
                .forEach((file, tables) -> tables.stream()
                        .filter(table -> !ownerOf(table).equals(packageOf(file)))
                        .forEach(table -> foreign.computeIfAbsent(file, key -> new TreeSet<>())
                                .add(table)));
        assertThat(foreign).isEqualTo(JOINS_FOR_SPEED);
    }

    @Test
    void noPackageReadsTheTableOfOneThatItMayNotImport() {
        readsOutsideTheAudit()
                .forEach((file, tables) -> assertThat(tables)
                        .as(file)
                        .noneMatch(table -> ArchitectureTest.ORDER.indexOf(ownerOf(table))
                                > ArchitectureTest.ORDER.indexOf(packageOf(file))));
    }

    /** The reconciliation keeps its own queries, so that it shares no rule with what it audits. */
    private static Map<String, Set<String>> readsOutsideTheAudit() {
        Map<String, Set<String>> reads = new TreeMap<>(tablesByFile(READ));
        reads.keySet().removeIf(file -> file.startsWith("reconciliation/"));
        return reads;
    }

    private static String ownerOf(String table) {
        return WRITERS.getOrDefault(table, Set.of("workers")).iterator().next();
    }

    private static Map<String, Set<String>> writers() {
        Map<String, Set<String>> writers = new TreeMap<>();
        tablesByFile(WRITTEN)
                .forEach((file, tables) -> tables.forEach(table ->
                        writers.computeIfAbsent(table, key -> new TreeSet<>()).add(packageOf(file))));
        return writers;
    }

    private static Map<String, Set<String>> tablesByFile(Pattern use) {
        return filesIn(SOURCE).stream()
                .collect(Collectors.toMap(
                        file -> SOURCE.relativize(file)
                                .toString()
                                .replace('\\', '/')
                                .replace(".java", ""),
                        file -> use.matcher(Installation.read(file)
                                        .replaceAll("(?s)/\\*\\*.*?\\*/", "")
                                        .replaceAll("(?m)^\\s*//.*", ""))
                                .results()
                                .map(found -> found.group(1))
                                .filter(TABLES::contains)
                                .collect(Collectors.toSet())));
    }

    private static Set<String> tablesIn(Path schema) {
        return filesIn(schema).stream()
                .flatMap(script -> CREATED.matcher(Installation.read(script)).results())
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String packageOf(String file) {
        return file.substring(0, file.indexOf('/'));
    }
}
