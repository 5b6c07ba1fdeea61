package kenshin.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.File;
import java.nio.charset.Charset;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Closes and reopens months, and takes their figures and journal files. */
final class SimulatedAccountant {
    private static final Map<String, String> NAMES = Map.of(
            "receivable", "売掛金", "opening", "売掛金", "bank", "普通預金", "bad_debt", "貸倒損失", "suspense", "仮受金", "tax", "税");

    private final ModelBooks books;
    /** What each closed month's files held when it was closed. */
    private final Map<YearMonth, List<String>> filed = new TreeMap<>();

    SimulatedAccountant(ModelBooks books) {
        this.books = books;
    }

    Map<String, BooleanSupplier> acts() {
        return Map.of("close", this::close, "reopen", this::reopen);
    }

    /** The month's figures must tie, and its journal files come to the ledger's movements. Gives all its files. */
    List<String> take(YearMonth month) {
        books.run("accounting --month " + month).expect(0);
        for (String retailer : List.of("coop", "strict")) {
            Map<String, Long> ledger = new TreeMap<>();
            books.journal.stream()
                    .filter(row -> row.get("retailer").equals(retailer)
                            && row.get("posted_on").startsWith(month.toString()))
                    .forEach(row -> ledger.merge(
                            NAMES.getOrDefault(row.get("account"), "収益"), ModelBooks.movement(row), Long::sum));
            ledger.values().removeIf(yen -> yen == 0);
            assertThat(sumsOf(report("yayoi-" + retailer, month, "csv")))
                    .as("the journal file of %s for %s", retailer, month)
                    .isEqualTo(ledger);
        }
        return Stream.of(
                        report("accounting", month, "html"),
                        report("accounting", month, "csv"),
                        report("yayoi-coop", month, "csv"),
                        report("yayoi-strict", month, "csv"))
                .filter(File::exists)
                .map(file -> contentOf(file, ISO_8859_1))
                .toList();
    }

    void compareClosedMonths() {
        filed.keySet().forEach(this::compareClosed);
    }

    private void compareClosed(YearMonth month) {
        assertThat(take(month)).as("the files of the closed %s", month).isEqualTo(filed.get(month));
        books.events.add("closed month taken again");
    }

    private boolean close() {
        YearMonth month = YearMonth.from(books.today).minusMonths(1);
        if (books.closed.containsKey(month)) {
            return false;
        }
        books.askTwice("close --month " + month);
        books.closed.put(month, books.journalUpTo(month));
        filed.put(month, take(month));
        assertThat(books.run("write-off " + books.anyMember().id() + " --reason late --today " + month.atEndOfMonth())
                        .expect(2)
                        .err())
                .contains("reopen");
        return true;
    }

    private boolean reopen() {
        return books.withAny(books.closed.descendingKeySet().stream().limit(1), month -> {
            compareClosed(month);
            books.askTwice("reopen --month " + month);
            books.closed.remove(month);
            filed.remove(month);
        });
    }

    private File report(String name, YearMonth month, String extension) {
        return books.coop
                .kenshin()
                .home()
                .resolve("out/reports/%s-%s.%s".formatted(name, month, extension))
                .toFile();
    }

    /** As 弥生 would read it, taking the tax out of each line. */
    private static Map<String, Long> sumsOf(File file) {
        Map<String, Long> sums = new TreeMap<>();
        String text = file.exists() ? contentOf(file, Charset.forName("windows-31j")) : "";
        text.lines().map(line -> line.split(",", -1)).forEach(cells -> {
            for (int side : List.of(4, 10)) {
                long sign = side == 4 ? 1 : -1;
                long tax = ModelBooks.yen(cells[side + 5]);
                sums.merge(
                        cells[side].replaceAll("売上高|雑収入", "収益"),
                        sign * (ModelBooks.yen(cells[side + 4]) - tax),
                        Long::sum);
                sums.merge("税", sign * tax, Long::sum);
            }
        });
        sums.values().removeIf(yen -> yen == 0);
        return sums;
    }
}
