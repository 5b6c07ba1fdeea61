package kenshin.collection.transfer;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.collection.FeeExcuses;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.ledger.Party;
import kenshin.ledger.Payments;
import kenshin.ledger.Posting;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import org.apiguardian.api.API;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Moves lines from one standing to another, with the entries that keep the ledger equal to them. */
@API(status = API.Status.INTERNAL)
@Component
public record LinePostings(
        BankLines lines,
        Ledger ledger,
        CreditWithdrawals withdrawals,
        StaleOutputs stale,
        FeeExcuses fees,
        ObjectProvider<Payments> payments) {
    /**
     * Where a line is to go.
     *
     * @param shares what each member gets of a line that is matched; they add up to it
     */
    public record Move(BankLine line, Ground ground, String partner, Map<Party, Yen> shares, String rememberedAs) {
        public static Move to(BankLine line, Ground ground) {
            return beside(line, ground, "");
        }

        public static Move beside(BankLine line, Ground ground, String partner) {
            return new Move(line, ground, partner, Map.of(), "");
        }
    }

    /** The entries by which members have the line's money. */
    public List<Entry> sharesOf(BankLine line) {
        return sharesOf(List.of(line)).getOrDefault(line.id(), List.of());
    }

    /** By line. */
    public Map<String, List<Entry>> sharesOf(List<BankLine> page) {
        Map<String, Entry> entries = ledger.entries(page.stream()
                .filter(line -> line.standing() == Standing.MATCHED)
                .flatMap(line -> IntStream.rangeClosed(1, line.fate().postings())
                        .mapToObj(count -> line.entryId(BankLine.CREDIT, count)))
                .flatMap(id -> Stream.of(id, EntryKind.REVERSAL.idFor(id)))
                .toList());
        return entries.values().stream()
                .filter(entry -> entry.kind() != EntryKind.REVERSAL
                        && !entries.containsKey(EntryKind.REVERSAL.idFor(entry.id())))
                .sorted(Comparator.comparing(Entry::id))
                .collect(Collectors.groupingBy(
                        entry -> BankLine.idBehind(entry.id()).orElseThrow()));
    }

    /** Every entry is dated the day of the payment. Without a reason, its memo is the payer's name. */
    public void move(Run run, List<Move> moves, String reason) {
        move(run, moves, BankLine::paidOn, reason);
    }

    /** The money left the bank again on the day of the cancellation. */
    public void cancel(Run run, BankLine original, BankLine cancellation, String reason) {
        move(
                run,
                List.of(
                        Move.beside(original, Ground.CANCELLED, cancellation.id()),
                        Move.beside(cancellation, Ground.CANCELLED, original.id())),
                line -> cancellation.paidOn(),
                reason);
    }

    private void move(Run run, List<Move> moves, Function<BankLine, LocalDate> dayOf, String reason) {
        List<Entry> entries = new ArrayList<>();
        List<BankLine> moved = new ArrayList<>();
        Set<Party> losers = new LinkedHashSet<>();
        for (Move move : moves) {
            BankLine line = move.line();
            LineEntries made = new LineEntries(line, dayOf.apply(line), reason.isEmpty() ? line.title() : reason);
            if (line.standing() == Standing.MATCHED) {
                for (Entry share : sharesOf(line)) {
                    withdrawals.withdraw(share, made.undo(share), run.today());
                    losers.add(share.party());
                }
            }
            move.shares().forEach(made::credit);
            entries.addAll(made.endingAt(move.ground().standing()));
            moved.add(
                    line.with(new BankLine.Fate(move.ground(), move.partner(), move.rememberedAs(), made.postings())));
        }
        lines.update(moved);
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                moves.stream().map(move -> YearMonth.from(move.line().paidOn())).toList());
        if (!entries.isEmpty()) {
            // Payments tells TypedTwins, which posts through this class, so it cannot be built first.
            payments.getObject()
                    .post(
                            run,
                            entries.stream()
                                    .map(entry -> Posting.byTransfer(entry, entry.dated()))
                                    .toList());
        }
        losers.forEach(party -> fees.review(run, party));
    }
}
