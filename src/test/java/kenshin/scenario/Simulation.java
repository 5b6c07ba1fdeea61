package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;

/** Plays members, grid operator, bank and clerk at random, and compares the ledger with its model after each night and act. */
final class Simulation {

    private static final int MONTHS_TO_SETTLE = 7;

    /** Between the cut-offs and the debits of the 5th and the 19th, and the days of reading and moving. */
    private static final List<Integer> NIGHTS = List.of(3, SimulatedMeters.READING_DAY, 17, SimulatedMeters.MOVING_DAY);

    private static final int ACTS_A_DAY = Integer.getInteger("simulation.acts", 1);

    private final Coop coop;
    private final ModelBooks books;
    private final Random random;
    private final SimulatedBank bank;
    private final SimulatedDesk desk;
    private final SimulatedMeters meters;
    private final SimulatedAccount account;
    private final SimulatedTransfers transfers;
    private final SimulatedStores stores;
    private final SimulatedLetters letters;
    private final SimulatedAccountant accountant;

    Simulation(Installation kenshin, long seed) {
        coop = Coop.of(kenshin.withChunksOf(5), 0);
        books = new ModelBooks(coop, seed);
        random = books.random;
        account = new SimulatedAccount(books);
        bank = new SimulatedBank(books, account);
        meters = new SimulatedMeters(books);
        transfers = new SimulatedTransfers(books, account);
        stores = new SimulatedStores(books, account);
        letters = new SimulatedLetters(books);
        accountant = new SimulatedAccountant(books);
        desk = new SimulatedDesk(
                books,
                account,
                List.of(
                        bank.acts(),
                        meters.acts(),
                        transfers.acts(),
                        letters.acts(),
                        accountant.acts(),
                        new SimulatedRefunds(books, account).acts()));
        kenshin.write("settings.yaml", "import: {settle_seconds: 0}", ResultForm.SETTINGS);
        kenshin.write(
                "tariffs/coop.yaml",
                SimulatedStores.SETTINGS + Coop.TARIFF.replace("late_fee: 220, ", OrderlyPayer.TERMS));
        kenshin.write(
                "tariffs/strict.yaml",
                SimulatedStores.SETTINGS
                        + Coop.TARIFF
                                .replace("retailer: coop", "retailer: strict")
                                .replace("0000000001", "0000000002")
                                .replace("retry_day: 19, ", "")
                                .replaceAll("(flat|timed|market):\n", "strict-$1:\n"));
    }

    /** Lively months, then quiet ones in which the bank collects everything. Returns the kinds of event that occurred. */
    Set<String> play() {
        try {
            Stream.iterate(ModelBooks.FIRST_MONTH, month -> month.plusMonths(1))
                    .limit(ModelBooks.MONTHS + MONTHS_TO_SETTLE)
                    .forEach(this::play);
            assertThat(bank.hasAnsweredAll()).isTrue();
            assertThat(books.members.values())
                    .filteredOn(member -> !member.mayPayByTransfer)
                    .allSatisfy(member -> assertThat(member.balance())
                            .as("%s at the end", member.id())
                            .isNotPositive());
            accountant.compareClosedMonths();
            books.run("reconcile --month " + ModelBooks.LAST_MONTH).expect(0);
            account.compareProofs();
        } catch (AssertionError failure) {
            books.history.forEach(System.out::println);
            throw failure;
        }
        return books.events;
    }

    Set<String> acts() {
        return desk.acts();
    }

    private void play(YearMonth month) {
        for (int day : month.isAfter(ModelBooks.LAST_MONTH) ? List.of(3) : NIGHTS) {
            books.today = month.atDay(day);
            meters.read();
            if (!books.happens("missed night", 10)) {
                night();
                int acts = ACTS_A_DAY + (day == SimulatedMeters.MOVING_DAY ? 1 : 0);
                IntStream.range(0, books.isLively() ? acts : 0).forEach(act -> desk.work());
            }
        }
        if (books.isLively() && !books.journal.isEmpty()) {
            books.compareAsOf(books.today.minusDays(random.nextInt(60)));
            letters.compareArrears();
            accountant.take(month);
        }
    }

    private void night() {
        bank.deliverResults();
        if (!books.journal.isEmpty()) {
            stores.deliver();
            transfers.deliver();
        }
        Optional<Runnable> rebill = meters.deliver();
        deliverOpeningItems();
        deliverPayment();
        deliverCharge();

        account.download();
        String said = books.run("nightly --input INPUT")
                .expect(rebill.isPresent() ? 3 : 0)
                .text();
        books.compare(() -> {
            stores.learn();
            transfers.learn(said);
        });
        bank.takeNewFiles();
        rebill.ifPresent(Runnable::run);
        if (List.of(rebill.isPresent(), transfers.clearDoubts(), bank.settleByHand())
                .contains(true)) {
            books.compare();
        }
    }

    /** On the first night: first debits, a retry, a bill by transfer and a credit, most for those whom the desk sees most. */
    private void deliverOpeningItems() {
        if (!books.journal.isEmpty()) {
            return;
        }
        String[] rows = {
            "O1,C1,2024-02,5200,2024-07-05,2024-07-05,",
            "O2,C3,2024-02,7500,2024-07-05,2024-07-05,",
            "O3,C6,2024-02,4100,2024-04-05,2024-07-05,true",
            "O4,C9,2024-02,3300,2024-04-05,,",
            "O5,C12,2024-02,-1200,,,"
        };
        coop.table("opening/items", "reference,contract_id,billing_month,amount,due_date,debit_date,retry", rows);
        for (String row : rows) {
            List<String> cells = List.of(row.split(",", -1));
            MemberModel member = books.member(Map.of("contract_id", cells.get(1)));
            long yen = Long.parseLong(cells.get(3));
            member.owes(YearMonth.parse(cells.get(2)).atDay(1), yen);
            member.paid -= Math.min(0, yen);
            member.plain &= yen > 0 && !cells.get(5).isEmpty();
            member.mayPayByTransfer |= yen > 0 && cells.get(5).isEmpty();
            if (cells.get(6).equals("true")) {
                member.failed();
            }
        }
    }

    /** It may have been made some days before it is imported. */
    private void deliverPayment() {
        if (books.happens("typed payment", 30)) {
            MemberModel payer = books.anyMember();
            long yen = 1 + random.nextInt(20_000);
            LocalDate day = books.today.minusDays(random.nextInt(10));
            coop.payments(books.today.toString(), "P%s,%s,%s,%d".formatted(books.today, payer.id(), day, yen));
            books.book(Booking.Kind.PAYMENT, "PAY-P" + books.today, payer, day, -yen);
        }
    }

    private void deliverCharge() {
        if (books.happens("charge", 25)) {
            MemberModel member = books.anyMember();
            long yen = (1 + random.nextInt(5_000)) * (random.nextInt(4) == 0 ? -1 : 1);
            coop.table(
                    "charges/" + books.today,
                    "reference,contract_id,date,amount,description",
                    "K%s,%s,%s,%d,工事".formatted(books.today, member.id(), books.today, yen));
            books.book(Booking.Kind.CHARGE, "CHG-K" + books.today, member, books.today, yen);
        }
    }
}
