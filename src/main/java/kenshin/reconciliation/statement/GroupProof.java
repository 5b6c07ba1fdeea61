package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kenshin.core.BankCalendar;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.reconciliation.statement.ReconcilingItem.Nature;
import kenshin.reconciliation.statement.ReconcilingItem.Verdict;
import kenshin.store.Database;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;

/** Pairs all that some retailers' books expect at the bank with the statements' lines, and judges what is left. */
@API(status = API.Status.INTERNAL)
public final class GroupProof {
    private final Database database;
    private final Tariffs tariffs;
    private final AccountGroup group;
    private final Map<String, Passbook> passbooks = new TreeMap<>();
    private final Map<String, List<BankNotes.BankNote>> notes;

    private GroupProof(Database database, PriceStore prices, AccountGroup group) {
        this.database = database;
        this.tariffs = prices.tariffs();
        this.group = group;
        this.notes = new BankNotes(database).all();
        BankCalendar calendar = prices.book().calendar();
        group.accounts().forEach(account -> passbooks.put(account, new Passbook(database, calendar, account)));
    }

    /** None, at the cost of one query, until a statement has been imported. */
    public static List<GroupProof> all(Database database, PriceStore prices) {
        return database.number("select 1 from bank_download where form = 'statement' limit 1") == 0
                ? List.of()
                : AccountGroup.all(database, prices).stream()
                        .map(group -> new GroupProof(database, prices, group))
                        .toList();
    }

    private boolean has(String retailerId) {
        return group.retailers().contains(retailerId);
    }

    /** Hands over every item of any month. The table is empty if no statement has a day of that one. */
    public Optional<BankProof> prove(YearMonth month, Consumer<ReconcilingItem> judged) {
        ProofSteps steps = new ProofSteps(month);
        LooseLines lines = new LooseLines(database, group);
        BookedItems books = new BookedItems(database, group);
        List<ReconcilingItem> sums = new ArrayList<>(books.debits());
        String firstWithStores = tariffs.retailers().stream()
                .filter(retailer -> retailer.stores() != null)
                .map(Retailer::id)
                .findFirst()
                .orElse(group.name());
        sums.addAll(books.remittances(firstWithStores, sum -> steps.add("stores_outside", sum)));
        sums.addAll(books.refundFiles());
        sums.forEach(item ->
                notesOn(item).forEach(note -> lines.take(item, line -> line.id().equals(note.lineId()))));
        lines.pair(sums, item -> isCovered(item, item.day()));
        Consumer<ReconcilingItem> done = judged.andThen(steps::add);
        for (ReconcilingItem item : sums) {
            item.explainedSen = explainedOf(item);
            item.verdict = verdictOnASum(item);
            done.accept(item);
        }
        books.forEachTyped((item, undecided) -> done.accept(judgeTyped(item, undecided, lines)));
        passbooks.values().forEach(passbook -> passbook.seams.forEach(seam -> judged.accept(itemOf(seam))));
        steps.addTransfers(database, group);
        lines.left().forEach(steps::add);
        List<BankProof.Extract> extracts = passbooks.values().stream()
                .flatMap(passbook -> passbook.extractOf(month).stream())
                .toList();
        boolean whole =
                passbooks.values().stream().allMatch(passbook -> passbook.covers(month.atDay(1), month.atEndOfMonth()))
                        && group.retailers().stream().allMatch(id -> covers(id, month.atDay(1), month.atEndOfMonth()));
        return extracts.isEmpty()
                ? Optional.empty()
                : Optional.of(new BankProof(
                        group.retailerIds(),
                        extracts,
                        steps.all(),
                        inTheLedger("dated", month),
                        inTheLedger("posted_on", month),
                        whole));
    }

    private Verdict verdictOnASum(ReconcilingItem item) {
        if (item.openSen() == 0 || !isCovered(item, item.day())) {
            return Verdict.NOTHING;
        }
        if (!item.lineInSuspense.isEmpty()) {
            return Verdict.IN_SUSPENSE;
        }
        if (item.isCollected()
                && item.explainedSen == 0
                && LooseLines.isNetOfAFee(
                        item.atTheBank().sen(), item.inTheLedger().sen())) {
            return Verdict.NET_OF_FEE;
        }
        boolean moreMayCome = item.shown.size() < item.shares.size() && !isCovered(item, item.latest());
        boolean justChanged = item.lastBooked().isAfter(item.day())
                && !isCovered(item, item.lastBooked().plusDays(ReconcilingItem.DAYS_APART));
        return moreMayCome || justChanged ? Verdict.IN_TRANSIT : Verdict.DIFFERS;
    }

    /** It may have been paid in cash or into any account, so it is never a difference. */
    private ReconcilingItem judgeTyped(ReconcilingItem item, boolean undecided, LooseLines lines) {
        notesOn(item).forEach(note -> lines.take(item, line -> line.id().equals(note.lineId())));
        item.explainedSen = explainedOf(item);
        if (item.openSen() != 0
                && !undecided
                && !lines.takeExactly(item, item.openSen())
                && passbooks.values().stream().anyMatch(passbook -> passbook.covers(item.day(), item.latest()))) {
            item.verdict = Verdict.NOT_SHOWN;
        }
        return item;
    }

    private ReconcilingItem itemOf(Passbook.Seam seam) {
        boolean gap = seam.firstMissing().isBefore(seam.nextStatement());
        ReconcilingItem item = new ReconcilingItem(
                Nature.BREAK,
                ReconcilingItem.nameOf(gap ? "GAP" : "BALANCE", seam.nextStatement(), group.name()),
                group.name(),
                seam.firstMissing());
        item.shown.add(new DatedSum(seam.nextStatement(), seam.jumpSen()));
        item.explainedSen = explainedOf(item);
        boolean explained = item.openSen() == 0 && notesOn(item).findAny().isPresent();
        item.verdict = explained ? Verdict.NOTHING : gap ? Verdict.NOT_SHOWN : Verdict.DIFFERS;
        return item;
    }

    private Stream<BankNotes.BankNote> notesOn(ReconcilingItem item) {
        return notes.getOrDefault(item.name(), List.of()).stream().filter(note -> has(note.retailer()));
    }

    private long explainedOf(ReconcilingItem item) {
        return notesOn(item).mapToLong(BankNotes.BankNote::sen).sum();
    }

    private boolean isCovered(ReconcilingItem item, LocalDate until) {
        return item.shares.keySet().stream().allMatch(id -> covers(id, item.day(), until));
    }

    private boolean covers(String retailerId, LocalDate from, LocalDate to) {
        return tariffs.retailer(retailerId)
                .map(AccountGroup::collectionAccountOf)
                .map(passbooks::get)
                .filter(passbook -> passbook.covers(from, to))
                .isPresent();
    }

    private Yen inTheLedger(String day, YearMonth month) {
        return new Yen(database.number(
                "select sum(amount_sen) from day_book where account = 'bank' and retailer = any(?) and " + day
                        + " between ? and ?",
                group.retailerIds(),
                month.atDay(1),
                month.atEndOfMonth()));
    }
}
