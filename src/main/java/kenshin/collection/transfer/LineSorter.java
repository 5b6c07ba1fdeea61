package kenshin.collection.transfer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.collection.transfer.LinePostings.Move;
import kenshin.intake.PriceStore;
import kenshin.ledger.Party;
import kenshin.store.Notice;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Gathers the facts for a page of lines, has each judged, and posts the outcome. */
@Component
record LineSorter(
        PayerSearch payers,
        KnownPayers known,
        TypedTwins typed,
        Remittances remittances,
        PriceStore prices,
        LinePostings postings) {
    /** The owners are the retailers of the lines' account. */
    void sort(Run run, List<BankLine> page, List<String> owners, Consumer<Notice> told) {
        List<BankLine> incoming =
                page.stream().filter(line -> line.amount().isPositive()).toList();
        Map<String, Set<Set<String>>> names = known.of(incoming);
        Map<String, List<PayerSearch.Mention>> mentions = payers.mentionsIn(incoming, run.today());
        Map<String, Debtor> confirmed = payers.debtors(
                names.values().stream()
                        .flatMap(Set::stream)
                        .flatMap(Set::stream)
                        .toList(),
                run.today());
        Map<Party, Debtor> possible = Stream.concat(
                        mentions.values().stream().flatMap(List::stream).flatMap(mention -> mention.debtors().stream()),
                        confirmed.values().stream())
                .collect(Collectors.toMap(Debtor::party, debtor -> debtor, (one, same) -> one));
        Judge judge = new Judge(new Judge.Facts(
                owners,
                prices.tariffs(),
                mentions,
                names,
                confirmed,
                typed.unclaimedNear(incoming, possible.values().stream()),
                remittances.around(
                        page.get(0).movement().bookedOn(),
                        page.get(page.size() - 1).movement().bookedOn())));
        List<Move> moves = page.stream().map(judge::judge).toList();
        postings.move(run, moves, "");
        moves.stream()
                .filter(move -> move.ground() == Ground.TYPED)
                .forEach(move -> told.accept(Notice.of(
                        Notice.Level.WARNING,
                        "transfer.typed_before",
                        move.line().id(),
                        move.partner(),
                        move.line().amount())));
        moves.forEach(move -> move.shares()
                .forEach((party, share) -> requireNonNull(possible.get(party))
                        .debitPaidBy(share, run.today())
                        .ifPresent(item -> told.accept(Notice.of(
                                Notice.Level.WARNING,
                                "collection.transferred_too",
                                party.contractId(),
                                share,
                                item.entryId(),
                                requireNonNull(item.debitDate()),
                                party.retailerId())))));
    }
}
