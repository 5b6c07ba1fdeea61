package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the meters, moves members in and out, and has the clerk's acts on the invoices that follow. */
final class SimulatedMeters {
    private static final int POINTS = 18;
    private static final List<Integer> ORDERLY = List.of(14, 16);
    static final int READING_DAY = 10;
    static final int MOVING_DAY = 24;

    private final ModelBooks books;
    private final Coop coop;
    private final Random random;
    private final Map<Integer, MemberModel> residents = new TreeMap<>();
    private final List<Usage> undelivered = new ArrayList<>();
    private final List<Usage> billed = new ArrayList<>();
    private final List<Usage> toBillAgain = new ArrayList<>();

    /** One reading, and the count in its invoice's number. */
    private record Usage(MemberModel member, LocalDate start, LocalDate readingDate, int kwh, int count) {
        long yen() {
            return MemberModel.bill(start, readingDate, kwh);
        }

        String row() {
            return Coop.reading(member.point, start.toString(), readingDate.toString(), kwh);
        }

        YearMonth month() {
            return YearMonth.from(start).plusMonths(1);
        }

        /** A final bill is owed from the last day of supply (Kansai terms, article 18). */
        LocalDate owedFrom() {
            return readingDate.getDayOfMonth() == READING_DAY ? readingDate : readingDate.minusDays(1);
        }

        String invoice() {
            return month().toString().replace("-", "") + "-" + member.id() + "-" + count;
        }

        Usage next(int rightKwh) {
            return new Usage(member, start, readingDate, rightKwh, count + 1);
        }
    }

    SimulatedMeters(ModelBooks books) {
        this.books = books;
        this.coop = books.coop;
        this.random = books.random;
        LocalDate lastRead = ModelBooks.FIRST_MONTH.minusMonths(1).atDay(READING_DAY);
        coop.contracts(
                "all",
                IntStream.rangeClosed(1, POINTS)
                        .mapToObj(point -> moveIn(point, LocalDate.of(2020, 1, 1), lastRead)
                                .row(""))
                        .toArray(String[]::new));
        ORDERLY.stream()
                .map(books::member)
                .forEach(member -> books.orderly.put(member, new OrderlyPayer(books, member)));
    }

    Map<String, BooleanSupplier> acts() {
        return Map.of(
                "cancel", () -> books.withAny(favoured(), usage -> cancel(usage, "")),
                "cancel and bill again",
                        () -> books.withAny(favoured(), usage -> {
                            cancel(usage, " --bill-again");
                            toBillAgain.add(usage.next(usage.kwh()));
                        }),
                "reissue",
                        () -> books.withAny(
                                favoured().filter(usage -> residents.containsValue(usage.member())), this::reissue));
    }

    void read() {
        LocalDate today = books.today;
        for (MemberModel resident : List.copyOf(residents.values())) {
            if (today.getDayOfMonth() == READING_DAY) {
                read(resident, today);
            } else if (today.getDayOfMonth() == MOVING_DAY && !books.isOrderly(resident) && books.happens("move", 4)) {
                resident.hasLeft = true;
                LocalDate day = today.minusDays(random.nextInt(10));
                read(resident, day);
                coop.contracts(
                        day + "-" + resident.number,
                        resident.row(day.toString()),
                        moveIn(resident.point, day, day).row(""));
            }
        }
    }

    /** Puts the night's readings into the input. If one corrects another, it gives the rebill that must follow the night. */
    Optional<Runnable> deliver() {
        Optional<Runnable> rebill =
                billed.isEmpty() || !books.happens("correction", 40) ? Optional.empty() : Optional.of(correct());
        List<Usage> arriving = undelivered.stream()
                .filter(usage -> mustArrive(usage) || !books.happens("late reading", 45))
                .toList();
        if (!arriving.isEmpty()) {
            coop.readings(
                    books.today.toString(), arriving.stream().map(Usage::row).toArray(String[]::new));
            arriving.forEach(this::bill);
            undelivered.removeAll(arriving);
        }
        toBillAgain.forEach(usage -> owes(usage, books.today, usage.yen()));
        billed.addAll(toBillAgain);
        toBillAgain.clear();
        return rebill;
    }

    /** An orderly payer's bills come in order. */
    private boolean mustArrive(Usage usage) {
        return books.isOrderly(usage.member())
                && usage.readingDate().plusWeeks(2).isBefore(books.today);
    }

    private void bill(Usage usage) {
        owes(usage, usage.owedFrom(), usage.yen());
        if (books.isOrderly(usage.member())) {
            books.orderly.get(usage.member()).billed(usage.invoice(), usage.yen(), usage.kwh(), usage.readingDate());
        } else {
            billed.add(usage);
        }
    }

    private void owes(Usage usage, LocalDate day, long yen) {
        usage.member().owes(day, yen);
        books.interest.billed(usage.member(), usage.invoice(), usage.readingDate(), yen);
    }

    private Stream<Usage> favoured() {
        return billed.stream().filter(usage -> usage.member().number % 3 == 0);
    }

    private MemberModel moveIn(int point, LocalDate start, LocalDate readUpTo) {
        MemberModel member = new MemberModel(books.members.size() + 1, point, start, readUpTo);
        books.members.put(member.number, member);
        residents.put(point, member);
        return member;
    }

    /** At most 300 kWh, so that no reading is held as a jump. */
    private void read(MemberModel member, LocalDate day) {
        undelivered.add(new Usage(member, member.readUpTo, day, random.nextInt(301), 1));
        member.readUpTo = day;
    }

    private Runnable correct() {
        int index = billed.size() - 1 - random.nextInt(Math.min(billed.size(), 3 * POINTS));
        Usage wrong = billed.get(index);
        Usage right = wrong.next((wrong.kwh() + 1 + random.nextInt(300)) % 301);
        billed.set(index, right);
        // The date keeps the file's bytes new, even if the reading is back at an earlier value.
        coop.table(
                "readings/" + books.today + "-corrected",
                Coop.READING_COLUMNS + ",sent",
                right.row() + "," + books.today);
        return () -> {
            books.run("rebill --despite-credit --reason misread --month " + wrong.month())
                    .expect(0);
            books.history.add("  %s from %d to %d".formatted(wrong.invoice(), wrong.yen(), right.yen()));
            owes(wrong, books.today, right.yen() - wrong.yen());
            wrong.member().plain = false;
        };
    }

    private void cancel(Usage usage, String option) {
        books.askTwice("cancel " + usage.invoice() + " --despite-credit" + option);
        billed.remove(usage);
        owes(usage, books.today, -usage.yen());
        usage.member().plain = false;
    }

    private void reissue(Usage usage) {
        MemberModel member = usage.member();
        member.name += "之";
        member.plain = false;
        coop.contracts(member.id() + "-" + member.name.length(), member.row(""));
        books.run("import --input INPUT").expect(0);
        String rebill = "rebill --reissue --despite-credit --reason name --month " + usage.month() + " --contract "
                + member.id();
        assertThat(books.run(rebill).expect(0).out()).contains("Invoices replaced");
        assertThat(books.run(rebill).expect(0).out()).doesNotContain("Invoices replaced");
        billed.set(billed.indexOf(usage), usage.next(usage.kwh()));
    }
}
