package kenshin.formats.zengin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.sample.BankReportWriter;
import kenshin.sample.BankReportWriter.Habit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BankReportReaderTest {
    private static final long SEED = Long.parseLong(System.getenv().getOrDefault("KENSHIN_TEST_SEED", "20240805"));
    private static final LocalDate DAY = LocalDate.of(2024, 8, 5);
    private static final LocalDate TODAY = DAY.plusDays(1);
    private static final OwnAccount ACCOUNT = new OwnAccount("9999", "001", 1, "1234567");
    private static final Charset JIS = Charset.forName("windows-31j");

    private final Random random = new Random(SEED);

    @ParameterizedTest
    @ValueSource(strings = {"zengin01-a.txt", "zengin01-b.txt"})
    void readsBothFormsOfANotice(String name) throws IOException {
        Payer suzuki = Payer.named("0000000042 ｽｽﾞｷ ﾊﾅｺ");
        assertThat(read(sample(name), TODAY))
                .containsExactly(new BankReport(
                        Form.NOTICE,
                        1,
                        ACCOUNT,
                        TODAY,
                        DAY,
                        DAY,
                        null,
                        null,
                        List.of(
                                new Movement(
                                        "1",
                                        DAY,
                                        DAY,
                                        "11",
                                        Yen.of(7_500),
                                        new Payer("8111234567", "ﾔﾏﾀﾞ ﾀﾛｳ", "", "")),
                                new Movement("2", DAY, DAY, "11", Yen.of(4_200), suzuki),
                                new Movement(
                                        "3",
                                        DAY,
                                        DAY,
                                        "11",
                                        Yen.of(10_360),
                                        new Payer("", "ｶ)ﾐﾎﾝｼﾖｳﾃﾝ", "202406-C3-1", "")),
                                new Movement("4", DAY, DAY, "19", Yen.of(-4_200), suzuki))));
    }

    @Test
    void readsAStatementWithItsBalances() throws IOException {
        assertThat(read(sample("zengin03.txt"), TODAY))
                .containsExactly(new BankReport(
                        Form.STATEMENT,
                        1,
                        ACCOUNT,
                        TODAY,
                        DAY,
                        DAY,
                        Yen.of(1_000_000),
                        Yen.of(1_500_000),
                        List.of(
                                new Movement(
                                        "1",
                                        DAY,
                                        DAY,
                                        "11",
                                        Yen.of(7_500),
                                        new Payer("8111234567", "ﾔﾏﾀﾞ ﾀﾛｳ", "", "")),
                                new Movement("2", DAY, DAY, "14", Yen.of(500_000), new Payer("", "", "", "ｺｳｻﾞﾌﾘｶｴ")),
                                new Movement(
                                        "3",
                                        DAY,
                                        DAY,
                                        "19",
                                        Yen.of(-7_500),
                                        new Payer("8111234567", "ﾔﾏﾀﾞ ﾀﾛｳ", "", "ﾃｲｾｲ")))));
    }

    @Test
    void readsBackWhateverABankWrites() {
        for (int round = 0; round < 400; round++) {
            Set<Habit> habits = habits();
            BankReport report = report(habits);
            assertThat(read(BankReportWriter.bytesOf(report, habits), TODAY))
                    .as("seed %d, %s", SEED, habits)
                    .containsExactly(report);
        }
    }

    /** A name has no check digit, so only the money can be proved. */
    @Test
    void damageIsRefusedOrLeavesEveryAmountAsItWas() {
        int refused = 0;
        for (int round = 0; round < 4_000; round++) {
            Set<Habit> habits = habits();
            BankReport report = report(habits);
            try {
                List<BankReport> read = read(damaged(BankReportWriter.bytesOf(report, habits)), TODAY);
                assertThat(read).as("seed %d, round %d", SEED, round).hasSize(1);
                assertThat(amountsOf(read.get(0)))
                        .as("seed %d, round %d", SEED, round)
                        .isEqualTo(amountsOf(report));
            } catch (BadFileException e) {
                assertThat(e.faults().get(0).message().in(Language.JA)).doesNotContain(ACCOUNT.number());
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(2_000);
    }

    @ParameterizedTest
    @CsvSource({
        "zengin03.txt, 0001000123, 0005000123, transfer.time_deposit",
        "zengin01-a.txt, 11234567ﾐ, 71234567ﾐ, transfer.time_deposit",
        "zengin03.txt, 1500000, 1500001, zengin.trailer_differs",
        "zengin01-a.txt, 8000003, 8000004, zengin.trailer_differs",
        "zengin01-a.txt, 1010060806, 1010150806, transfer.year_unknown",
        "zengin01-a.txt, 2000001060805, 2000001240805, transfer.date_outside",
        "zengin01-b.txt, 0000000000000000000000000202406, 0000000000001000000000000202406, transfer.two_amounts",
        "zengin01-a.txt, ﾔﾏﾀﾞ, ﾔﾏ, transfer.wrong_length"
    })
    void namesWhatIsWrong(String name, String right, String wrong, String key) throws IOException {
        assertRefused(new String(sample(name), JIS).replace(right, wrong).getBytes(JIS), TODAY, key);
    }

    /** 06 is 2024 or 2006, and neither is near 2031. */
    @Test
    void guessesNoYear() throws IOException {
        assertRefused(sample("zengin03.txt"), LocalDate.of(2031, 1, 1), "transfer.year_unknown");
    }

    @Test
    void refusesMoreLinesThanItsLimit() {
        List<Movement> lines = Collections.nCopies(
                BankReportReader.MAX_LINES + 1, new Movement("", DAY, DAY, "11", Yen.of(1), Payer.named("")));
        BankReport report = new BankReport(Form.NOTICE, 1, ACCOUNT, TODAY, DAY, DAY, null, null, lines);
        assertRefused(BankReportWriter.bytesOf(report, Set.of()), TODAY, "transfer.too_many_lines");
    }

    private static void assertRefused(byte[] file, LocalDate today, String key) {
        assertThatThrownBy(() -> read(file, today))
                .isInstanceOfSatisfying(
                        BadFileException.class,
                        refusal -> assertThat(refusal.faults().get(0).message().key())
                                .isEqualTo(key));
    }

    private byte[] damaged(byte[] file) {
        int at = random.nextInt(file.length);
        int choice = random.nextInt(4);
        if (choice == 0) {
            return Arrays.copyOf(file, at);
        }
        if (choice == 1) {
            int lost = Math.min(file.length - at, 1 + random.nextInt(202));
            System.arraycopy(file, at + lost, file, at, file.length - at - lost);
            return Arrays.copyOf(file, file.length - lost);
        }
        file[at] = (byte) (choice == 2 ? '0' + random.nextInt(10) : random.nextInt(256));
        return file;
    }

    private Set<Habit> habits() {
        return Stream.of(Habit.values()).filter(habit -> random.nextBoolean()).collect(Collectors.toSet());
    }

    private BankReport report(Set<Habit> habits) {
        boolean notice = random.nextBoolean();
        LocalDate to = TODAY.minusDays(random.nextInt(1_500));
        List<Movement> lines = new ArrayList<>();
        for (int left = random.nextInt(6); left > 0; left--) {
            boolean huge = random.nextInt(8) == 0 && (!notice || habits.contains(Habit.FORM_B));
            long yen = (huge ? 10_000_000_000L : 1) + random.nextInt(99_999);
            boolean in = random.nextInt(4) > 0;
            LocalDate booked = to.minusDays(random.nextInt(31));
            lines.add(new Movement(
                    number(),
                    booked,
                    booked.minusDays(random.nextInt(3)),
                    in ? "11" : "19",
                    Yen.of(in ? yen : -yen),
                    new Payer(number(), text(48), text(20), notice ? "" : text(20))));
        }
        Yen opening = notice || random.nextBoolean() ? null : Yen.of(random.nextInt());
        return new BankReport(
                notice ? Form.NOTICE : Form.STATEMENT,
                1,
                ACCOUNT,
                to,
                to.minusDays(30),
                to,
                opening,
                opening == null ? null : opening.plus(Yen.sum(lines, Movement::amount)),
                lines);
    }

    private String number() {
        return random.nextBoolean() ? "" : Integer.toString(1 + random.nextInt(999_999));
    }

    private String text(int width) {
        String letters = random.nextBoolean() ? "ｱｶﾞﾝAZ09 ()-." : "0123456789";
        return random.ints(random.nextInt(width + 1), 0, letters.length())
                .mapToObj(index -> letters.substring(index, index + 1))
                .collect(Collectors.joining())
                .strip();
    }

    private static List<Yen> amountsOf(BankReport report) {
        return report.movements().stream().map(Movement::amount).toList();
    }

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/bank-reports", name));
    }

    private static List<BankReport> read(byte[] file, LocalDate today) {
        try (BankReportReader reader = new BankReportReader(new ByteArrayInputStream(file), today)) {
            return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
        }
    }
}
