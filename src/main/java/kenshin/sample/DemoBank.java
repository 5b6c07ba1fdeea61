package kenshin.sample;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BinaryOperator;
import kenshin.collection.DebitFile;
import kenshin.collection.Requests;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.intake.PriceStore;
import kenshin.ledger.Arrears;
import kenshin.ledger.Statements;
import kenshin.nightly.Workspace;
import kenshin.store.Home;
import kenshin.store.SafeFiles;
import kenshin.tariff.Retailer;

/** The demo's bank, which answers the debit files and keeps each retailer's account, and the members who transfer into it. */
final class DemoBank {
    static final int DAYS_UNTIL_RESULT = 2;
    static final String NEVER_PAYS = "C000901";

    private static final String PAYS_WITH_INTEREST = "C000141";
    private static final int DAYS_LATE = 7;
    private static final int DAYS_VERY_LATE = 25;
    private static final String WITHIN_THE_BANK = "14";
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 5, 1);
    private static final Yen OPENING_BALANCE = Yen.of(1_000_000);

    private final Workspace workspace;
    private final Home home;
    private final Path folder;
    private final Map<String, Integer> filesAnswered = new HashMap<>();
    private final Map<String, SampleAccount> accounts = new HashMap<>();
    private final Map<String, LocalDate> downloadedTo = new HashMap<>();
    private final Map<String, LocalDate> lastBooked = new HashMap<>();

    DemoBank(Workspace workspace, Home home, Path folder) {
        this.workspace = workspace;
        this.home = home;
        this.folder = folder;
    }

    /** Puts the day's files into the input. A statement is fetched when it has a new line, and after each month's end. */
    void deliver(LocalDate today) {
        answerDebitFiles(today);
        payWhatIsOverdue(today);
        for (Retailer retailer : workspace.get(PriceStore.class).tariffs().retailers()) {
            String id = retailer.id();
            LocalDate from =
                    downloadedTo.getOrDefault(id, FIRST_DAY.minusDays(1)).plusDays(1);
            if (!lastBooked.getOrDefault(id, LocalDate.MIN).isBefore(from) || from.isBefore(today.withDayOfMonth(1))) {
                byte[] statement = accountOf(id).download(Form.STATEMENT, from, today);
                SafeFiles.write(folder.resolve(today + "-statement-" + id + ".txt"), out -> out.write(statement));
                downloadedTo.put(id, today);
            }
        }
    }

    void transfer(String retailerId, LocalDate day, Yen amount, String payer) {
        book(retailerId, day, Movement.TRANSFER, amount, Payer.named(payer));
    }

    /** A line that has only the bank's summary. What goes out is negative. */
    void lumpSum(String retailerId, LocalDate day, Yen amount, String summary) {
        book(retailerId, day, WITHIN_THE_BANK, amount, new Payer("", "", "", summary));
    }

    private void book(String retailerId, LocalDate day, String kind, Yen amount, Payer payer) {
        accountOf(retailerId).book(day, kind, amount.wholeYen(), payer);
        lastBooked.merge(retailerId, day, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    private SampleAccount accountOf(String retailerId) {
        return accounts.computeIfAbsent(
                retailerId,
                id -> new SampleAccount(
                        OwnAccount.of(workspace
                                .get(PriceStore.class)
                                .tariffs()
                                .retailer(id)
                                .orElseThrow()
                                .collection()
                                .account()),
                        OPENING_BALANCE));
    }

    /** Two debits of each retailer's first file fail, and the second of its next: so does one of the two retries. */
    private void answerDebitFiles(LocalDate today) {
        for (DebitFile file : workspace.get(Requests.class).unanswered()) {
            if (!today.isBefore(file.day().date().plusDays(DAYS_UNTIL_RESULT))) {
                int earlier = filesAnswered.merge(file.day().retailerId(), 1, Integer::sum) - 1;
                AtomicInteger position = new AtomicInteger();
                AtomicLong collected = new AtomicLong();
                SampleBank.answer(home.debit().resolve(file.name()), folder.resolve("result-" + file.name()), debit -> {
                    int index = position.getAndIncrement();
                    boolean fails = index >= earlier && index <= 1;
                    collected.addAndGet(fails ? 0 : debit.yen());
                    return fails;
                });
                if (collected.get() > 0) {
                    lumpSum(file.day().retailerId(), today, Yen.of(collected.get()), "ｺｳｻﾞﾌﾘｶｴ");
                }
            }
        }
    }

    /** Members who owe by transfer pay a week late, but for one who is later still and one who never pays. */
    private void payWhatIsOverdue(LocalDate today) {
        workspace.get(Arrears.class).forEachOverdue(today.minusDays(DAYS_LATE), debt -> {
            String id = debt.party().contractId();
            boolean isRetried = workspace.get(Statements.class).of(id).debts().stream()
                    .anyMatch(each -> each.item().failures() > 0 && each.item().debitDate() != null);
            boolean dawdles =
                    id.equals(PAYS_WITH_INTEREST) && today.isBefore(debt.since().plusDays(DAYS_VERY_LATE));
            if (!id.equals(NEVER_PAYS) && !isRetried && !dawdles) {
                transfer(debt.party().retailerId(), today, debt.amount(), id + " ｻﾝﾌﾟﾙ");
            }
        });
    }
}
