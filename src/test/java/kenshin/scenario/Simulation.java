package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kenshin.cli.Installation;

/** Plays members, grid operator, bank and clerk at random, and compares the ledger with its models after each night. */
final class Simulation {
    private static final int POINTS = 12;
    private static final YearMonth FIRST_MONTH = YearMonth.of(2024, 5);
    private static final YearMonth LAST_MONTH = FIRST_MONTH.plusMonths(11);
    private static final int MONTHS_TO_SETTLE = 4;
    private static final int READING_DAY = 10;
    private static final int MOVING_DAY = 24;
    /** Between the cut-offs and the debits of the 5th and the 19th, and the two days above. */
    private static final List<Integer> NIGHTS = List.of(3, READING_DAY, 17, MOVING_DAY);

    private final Coop coop;
    private final Random random;
    private final Map<Integer, MemberModel> members = new TreeMap<>();
    private final Map<Integer, MemberModel> residents = new TreeMap<>();
    private final List<Usage> undelivered = new ArrayList<>();
    private final List<Usage> billed = new ArrayList<>();
    private final Map<String, String> released = new TreeMap<>();
    private final Set<String> unanswered = new TreeSet<>();
    private final Set<String> events = new TreeSet<>();
    private LocalDate today = FIRST_MONTH.atDay(1);

    private record Usage(MemberModel member, LocalDate start, LocalDate readingDate, int kwh) {
        long yen() {
            return MemberModel.bill(start, readingDate, kwh);
        }

        String row() {
            return Coop.reading(member.point, start.toString(), readingDate.toString(), kwh);
        }
    }

    Simulation(Installation kenshin, long seed) {
        random = new Random(seed);
        coop = Coop.of(kenshin.withChunksOf(5), 0);
        kenshin.edit("tariffs/coop.yaml", "late_fee: 220, ", "");
        kenshin.write(
                "tariffs/strict.yaml",
                Coop.TARIFF
                        .replace("retailer: coop", "retailer: strict")
                        .replace("0000000001", "0000000002")
                        .replace("retry_day: 19, ", "")
                        .replaceAll("(flat|timed|market):\n", "strict-$1:\n"));
        LocalDate lastRead = FIRST_MONTH.minusMonths(1).atDay(READING_DAY);
        coop.contracts(
                "all",
                IntStream.rangeClosed(1, POINTS)
                        .mapToObj(point -> moveIn(point, LocalDate.of(2020, 1, 1), lastRead)
                                .row(""))
                        .toArray(String[]::new));
    }

    /** A year, then quiet months in which the bank collects everything. Returns the kinds of event that occurred. */
    Set<String> play() {
        for (YearMonth month = FIRST_MONTH;
                !month.isAfter(LAST_MONTH.plusMonths(MONTHS_TO_SETTLE));
                month = month.plusMonths(1)) {
            for (int day : isLively(month) ? NIGHTS : List.of(3, MOVING_DAY)) {
                today = month.atDay(day);
                night();
            }
        }
        assertThat(unanswered).isEmpty();
        assertThat(members.values())
                .filteredOn(member -> !member.mayHaveLeftDirectDebit())
                .allSatisfy(member -> assertThat(member.balance)
                        .as("C%d at the end", member.number)
                        .isNotPositive());
        return events;
    }

    private static boolean isLively(YearMonth month) {
        return !month.isAfter(LAST_MONTH);
    }

    private boolean happens(String event, int percent) {
        boolean happens = isLively(YearMonth.from(today)) && random.nextInt(100) < percent;
        if (happens) {
            events.add(event);
        }
        return happens;
    }

    private void night() {
        readMeters();
        if (happens("missed night", 10)) {
            return;
        }
        Optional<Usage> corrected =
                billed.isEmpty() || !happens("correction", 40) ? Optional.empty() : Optional.of(correct());
        deliverReadings();
        deliverResults();
        deliverPayment();

        coop.night(today.toString(), corrected.isPresent() ? 3 : 0);
        readNewBankFiles();
        corrected.ifPresent(this::rebill);

        assertThat(coop.balances())
                .as("the balances on %s", today)
                .containsExactlyInAnyOrderElementsOf(members.values().stream()
                        .map(member -> "C" + member.number + " " + member.balance)
                        .toList());
    }

    private void readMeters() {
        for (MemberModel resident : List.copyOf(residents.values())) {
            if (today.getDayOfMonth() == READING_DAY) {
                read(resident, today);
            } else if (today.getDayOfMonth() == MOVING_DAY && happens("move", 6)) {
                LocalDate day = today.minusDays(random.nextInt(10));
                read(resident, day);
                coop.contracts(
                        day + "-" + resident.number,
                        resident.row(day.toString()),
                        moveIn(resident.point, day, day).row(""));
            }
        }
    }

    private MemberModel moveIn(int point, LocalDate start, LocalDate readUpTo) {
        MemberModel member = new MemberModel(members.size() + 1, point, start, readUpTo);
        members.put(member.number, member);
        residents.put(point, member);
        return member;
    }

    /** At most 300 kWh, so that no reading is held as a jump. */
    private void read(MemberModel member, LocalDate day) {
        undelivered.add(new Usage(member, member.readUpTo, day, random.nextInt(301)));
        member.readUpTo = day;
    }

    private void deliverReadings() {
        List<Usage> arriving = undelivered.stream()
                .filter(usage -> !happens("late reading", 45))
                .toList();
        if (!arriving.isEmpty()) {
            coop.readings(today.toString(), arriving.stream().map(Usage::row).toArray(String[]::new));
            arriving.forEach(usage -> usage.member().balance += usage.yen());
            undelivered.removeAll(arriving);
            billed.addAll(arriving);
        }
    }

    /** Returns the reading that is wrong; the right one takes its place among the billed. */
    private Usage correct() {
        int index = billed.size() - 1 - random.nextInt(Math.min(billed.size(), 3 * POINTS));
        Usage wrong = billed.get(index);
        Usage right = new Usage(
                wrong.member(), wrong.start(), wrong.readingDate(), (wrong.kwh() + 1 + random.nextInt(300)) % 301);
        billed.set(index, right);
        // The date keeps the file's bytes new, even if the reading is back at an earlier value.
        coop.table("readings/" + today + "-corrected", Coop.READING_COLUMNS + ",sent", right.row() + "," + today);
        return wrong;
    }

    private void rebill(Usage wrong) {
        coop.run(
                "rebill --reason misread --month "
                        + YearMonth.from(wrong.start()).plusMonths(1),
                0);
        Usage right = billed.stream()
                .filter(usage ->
                        usage.member().equals(wrong.member()) && usage.start().equals(wrong.start()))
                .findFirst()
                .orElseThrow();
        wrong.member().balance += right.yen() - wrong.yen();
    }

    private void deliverResults() {
        for (String name : List.copyOf(unanswered)) {
            LocalDate date = LocalDate.parse(name.replaceAll("[^0-9]", ""), DateTimeFormatter.BASIC_ISO_DATE);
            if (date.isAfter(today) || happens("late result", 30)) {
                continue;
            }
            unanswered.remove(name);
            BankFile file = new BankFile(Objects.requireNonNull(released.get(name)));
            if (happens("file not sent", 8)) {
                coop.run(
                        "debit --today %s --date %s --not-sent %s --reason lost"
                                .formatted(today, date, name.replaceFirst("-.*", "")),
                        0);
                file.debits().forEach(debit -> member(debit.member()).atBank -= debit.yen());
                continue;
            }
            Set<Integer> failing = new TreeSet<>();
            for (BankFile.Debit debit : file.debits()) {
                if (happens("failed debit", debit.member() % 3 == 0 ? 50 : 5)) {
                    failing.add(debit.member());
                }
                member(debit.member()).answered(debit.yen(), failing.contains(debit.member()));
            }
            coop.bank(name, file.result(failing::contains));
            if (happens("result sent twice", 20)) {
                coop.bank(name + "-again", file.result(failing::contains).replace("\r", ""));
            }
        }
    }

    private void deliverPayment() {
        if (happens("transfer", 50)) {
            MemberModel payer = member(1 + random.nextInt(members.size()));
            long yen = 1 + random.nextInt(15_000);
            coop.payments(today.toString(), "P%s,C%d,%s,%d".formatted(today, payer.number, today, yen));
            payer.balance -= yen;
        }
    }

    private void readNewBankFiles() {
        Map<String, String> files = coop.kenshin().bankFiles();
        assertThat(files).as("a released file never changes").containsAllEntriesOf(released);
        files.forEach((name, text) -> {
            if (released.put(name, text) == null) {
                unanswered.add(name);
                new BankFile(text)
                        .debits()
                        .forEach(debit -> member(debit.member()).asked(debit.yen()));
            }
        });
    }

    private MemberModel member(int number) {
        return Objects.requireNonNull(members.get(number));
    }
}
