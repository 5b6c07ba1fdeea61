package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.sample.SampleAccount;

/** The account that both retailers share, and a clerk who downloads its notices, its statements or both. */
final class SimulatedAccount {
    private static final int DAYS_TO_REMIT = 40;
    private static final long OPENING = 1_000_000;

    private final ModelBooks books;
    private final SampleAccount account =
            new SampleAccount(new OwnAccount("0001", "001", 1, "0000001"), Yen.of(OPENING));
    private final Map<Form, LocalDate> firstUnseen = new EnumMap<>(Form.class);
    private final Map<LocalDate, Integer> counts = new HashMap<>();
    private final NavigableMap<LocalDate, Map<String, LongSupplier>> sums = new TreeMap<>();
    private final Set<LocalDate> debitDates = new HashSet<>();
    private final NavigableMap<LocalDate, Long> balances = new TreeMap<>(Map.of(LocalDate.MIN, OPENING));

    SimulatedAccount(ModelBooks books) {
        this.books = books;
        List.of(Form.values()).forEach(form -> firstUnseen.put(form, books.today));
    }

    /** Members pay two days before a night, and before that day's sums, so that a line's id is the same in either file. */
    LocalDate payDay() {
        return books.today.minusDays(2);
    }

    /** Gives the line's id. A negative amount is a cancellation. */
    String transfer(long yen, String payer) {
        bookSumsBefore(payDay());
        balances.put(payDay(), balance(payDay()) + yen);
        account.book(payDay(), yen > 0 ? Movement.TRANSFER : Movement.CORRECTION, yen, Payer.named(payer));
        String id = "B%s-%03d"
                .formatted(payDay().format(DateTimeFormatter.BASIC_ISO_DATE), counts.merge(payDay(), 1, Integer::sum));
        books.history.add("  %s %d %s".formatted(id, yen, payer));
        return id;
    }

    /** Money of many members, which the ledger has from other files. Its amount is asked for when its day has passed. */
    void sum(LocalDate day, String summary, LongSupplier yen) {
        sums.computeIfAbsent(day, key -> new LinkedHashMap<>())
                .merge(summary, yen, (one, other) -> () -> one.getAsLong() + other.getAsLong());
    }

    /** The bank pays a date's debits in as one sum, as they stand after 40 days. */
    void remits(LocalDate debitDate) {
        if (debitDates.add(debitDate)) {
            sum(
                    debitDate.plusDays(DAYS_TO_REMIT),
                    "ｺｳｻﾞﾌﾘｶｴ",
                    () -> debitsOf(debitDate)
                            .filter(each -> each.stands)
                            .mapToLong(each -> -each.yen)
                            .sum());
        }
    }

    boolean hasRemitted(LocalDate debitDate) {
        return debitDate.plusDays(DAYS_TO_REMIT).isBefore(books.today);
    }

    Stream<Booking> debitsOf(LocalDate debitDate) {
        return books.bookings.stream().filter(each -> each.kind == Booking.Kind.DEBIT && each.dated.equals(debitDate));
    }

    private void bookSumsBefore(LocalDate day) {
        sums.headMap(day)
                .forEach((date, due) -> due.forEach((summary, amount) -> {
                    long yen = amount.getAsLong();
                    if (yen != 0) {
                        books.history.add("  %s %s %d".formatted(date, summary, yen));
                        account.book(date, "14", yen, new Payer("", "", "", summary));
                        balances.put(date, balance(date) + yen);
                    }
                }));
        sums.headMap(day).clear();
    }

    /** The reconciliation of each lively month, as the nights have left it, must have proved the account to its last day. */
    void compareProofs() {
        for (YearMonth month = ModelBooks.FIRST_MONTH;
                !month.isAfter(ModelBooks.LAST_MONTH);
                month = month.plusMonths(1)) {
            Path page = books.coop.kenshin().home().resolve("out/reports/reconciliation-" + month + ".html");
            assertThat(Installation.read(page).replaceAll("(<[^>]*>|\\s)+", " "))
                    .as("the proof of %s", month)
                    .contains(String.format(
                            Locale.ROOT,
                            "Closing balance, %s %,d",
                            month.atEndOfMonth(),
                            balance(month.atEndOfMonth())));
        }
    }

    private long balance(LocalDate day) {
        return balances.floorEntry(day).getValue();
    }

    /** A notice that has only a part of the last day. */
    void downloadEarly() {
        write("0", Form.NOTICE, firstUnseen.get(Form.NOTICE), payDay());
    }

    void download() {
        bookSumsBefore(books.today);
        boolean notice = books.happens("notice of transfers", 50);
        if (notice) {
            download(Form.NOTICE);
        }
        if (!notice || books.today.getDayOfMonth() < 10 || books.happens("both of the bank's files", 40)) {
            download(Form.STATEMENT);
        }
    }

    private void download(Form form) {
        LocalDate from = firstUnseen.put(form, books.today);
        int overlap = books.happens("overlapping download", 40) ? 1 + books.random.nextInt(10) : 0;
        write(Integer.toString(1 + books.random.nextInt(2)), form, from.minusDays(overlap), books.today.minusDays(1));
    }

    private void write(String place, Form form, LocalDate from, LocalDate to) {
        String name = "bank/%s-%s-%s.txt".formatted(books.today, place, form.code());
        books.history.add("  %s from %s".formatted(name, from));
        books.coop.bytes(name, account.download(form, from, to));
    }
}
