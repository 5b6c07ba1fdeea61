package kenshin.collection.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kenshin.collection.transfer.LinePostings.Move;
import kenshin.collection.transfer.PayerSearch.Mention;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.ledger.Entry;
import kenshin.ledger.Party;
import kenshin.ledger.TypedPayments;
import kenshin.tariff.Tariffs;

/** Decides where each line of one page goes. Only what is certain is credited to a member. */
final class Judge {
    private final Facts facts;
    private final List<Entry> typed;
    /** What these members owe has changed since the facts were read. */
    private final Set<Party> credited = new HashSet<>();

    /**
     * What is known about the page.
     *
     * @param mentions by line
     * @param names as {@link KnownPayers} gives them
     * @param debtors the contracts of those names
     * @param typed the payments from payments/ that no line is known to be
     */
    record Facts(
            List<String> owners,
            Tariffs tariffs,
            Map<String, List<Mention>> mentions,
            Map<String, Set<Set<String>>> names,
            Map<String, Debtor> debtors,
            List<Entry> typed,
            List<Remittances.Expected> remittances) {}

    Judge(Facts facts) {
        this.facts = facts;
        this.typed = new ArrayList<>(facts.typed());
    }

    Move judge(BankLine line) {
        if (!line.amount().isPositive()) {
            return Move.to(line, CancelledTransfers.isOne(line) ? Ground.CANCELLATION : Ground.PAID_OUT);
        }
        Set<Set<String>> confirmed = facts.names().getOrDefault(KnownPayers.nameOf(line), Set.of());
        List<Debtor> named = contractsNamedBy(line);
        boolean owed = !Debtor.sharesIfOwed(named, line.amount()).isEmpty();
        if (confirmed.equals(Set.of(Set.<String>of())) && !owed) {
            return Move.to(line, named.isEmpty() ? Ground.NO_MEMBER : Ground.PERHAPS_REMITTANCE);
        }
        if (!Set.of("", Movement.TRANSFER).contains(line.movement().kind())) {
            return Move.to(line, groundOfAnotherKind(line));
        }
        if (!owed
                && (Remittances.readsLikeOne(line, facts.tariffs())
                        || facts.remittances().stream().anyMatch(sum -> sum.mayBe(line)))) {
            return Move.to(
                    line,
                    line.payer().name().isEmpty() && isExpected(line) ? Ground.REMITTANCE : Ground.PERHAPS_REMITTANCE);
        }
        return judgeTransfer(line, named, confirmed);
    }

    private Move judgeTransfer(BankLine line, List<Debtor> named, Set<Set<String>> confirmed) {
        if (named.size() == 1) {
            return credit(line, Ground.BY_NUMBER, named, Map.of(named.get(0).party(), line.amount()));
        }
        List<List<Debtor>> fitting = (named.isEmpty() ? confirmed.stream().map(this::debtorsOf) : Stream.of(named))
                .filter(debtors -> !Debtor.sharesIfOwed(debtors, line.amount()).isEmpty()
                        && debtors.stream().noneMatch(debtor -> credited.contains(debtor.party())))
                .toList();
        if (fitting.size() == 1) {
            return credit(
                    line,
                    named.isEmpty() ? Ground.BY_NAME : Ground.BY_NUMBER,
                    fitting.get(0),
                    Debtor.sharesIfOwed(fitting.get(0), line.amount()));
        }
        return typed.stream()
                .filter(payment -> TypedPayments.resembles(payment, line.amount(), line.paidOn()))
                .findFirst()
                .map(payment -> Move.beside(line, Ground.PERHAPS_TYPED, TypedPayments.firstIdOf(payment)))
                .orElse(Move.to(line, named.isEmpty() ? Ground.UNKNOWN_PAYER : Ground.SEVERAL_CONTRACTS));
    }

    /** Cash, interest, a correction, or a move within the bank (振替), as which the debit's lump sum comes. */
    private Ground groundOfAnotherKind(BankLine line) {
        boolean anonymous = line.payer().name().isEmpty() && line.payer().code().isEmpty();
        if (anonymous && !line.movement().kind().equals(Movement.CORRECTION)) {
            return isExpected(line) || Remittances.readsLikeOne(line, facts.tariffs())
                    ? Ground.REMITTANCE
                    : Ground.NO_PAYER;
        }
        return Ground.NOT_A_TRANSFER;
    }

    private boolean isExpected(BankLine line) {
        return facts.remittances().stream().anyMatch(sum -> sum.is(line));
    }

    private Move credit(BankLine line, Ground ground, List<Debtor> debtors, Map<Party, Yen> shares) {
        Optional<Entry> twin = shares.entrySet().stream()
                .flatMap(share -> TypedPayments.twinsAmong(
                        typed.stream()
                                .filter(payment -> payment.party().equals(share.getKey()))
                                .toList(),
                        line.paidOn(),
                        line.amount(),
                        share.getValue())
                        .stream())
                .min(Comparator.comparing(payment -> !TypedTwins.isPlainly(payment, line)));
        if (twin.isPresent()) {
            boolean plainly = TypedTwins.isPlainly(twin.get(), line) && shares.size() == 1;
            if (plainly) {
                typed.remove(twin.get());
            }
            return Move.beside(
                    line, plainly ? Ground.TYPED : Ground.PERHAPS_TYPED, TypedPayments.firstIdOf(twin.get()));
        }
        if (debtors.stream().anyMatch(debtor -> debtor.wasTakenOverAfter(line.paidOn()))) {
            return Move.to(line, Ground.BEFORE_OPENING);
        }
        if (debtors.size() == 1 && mayBeMistyped(line, debtors.get(0))) {
            return Move.beside(line, Ground.OTHER_NAME, debtors.get(0).party().contractId());
        }
        credited.addAll(shares.keySet());
        return new Move(line, ground, "", shares, "");
    }

    /** Ids and numbers run in sequence, so one wrong digit names a neighbour. A virtual account's code is the bank's own word. */
    private boolean mayBeMistyped(BankLine line, Debtor debtor) {
        return debtor.isAStrangerTo(line.payer())
                && !debtor.owes(line.amount())
                && line.payer().code().length() < PayerText.DIGITS_OF_A_SURE_NUMBER
                && facts.names().getOrDefault(KnownPayers.nameOf(line), Set.of()).stream()
                        .noneMatch(ids -> ids.contains(debtor.party().contractId()));
    }

    /** A word that could be chance, or fits several contracts, counts for those whose name or debt agrees. */
    private List<Debtor> contractsNamedBy(BankLine line) {
        Map<String, Debtor> named = new TreeMap<>();
        for (Mention mention : facts.mentions().getOrDefault(line.id(), List.of())) {
            List<Debtor> ours =
                    mention.debtors().stream().filter(this::banksHere).toList();
            List<Debtor> agreeing = ours.stream()
                    .filter(debtor -> debtor.isNamedBy(line.payer()) || debtor.owes(line.amount()))
                    .toList();
            (agreeing.isEmpty() && mention.sure() ? ours : agreeing)
                    .forEach(debtor -> named.put(debtor.party().contractId(), debtor));
        }
        return List.copyOf(named.values());
    }

    private List<Debtor> debtorsOf(Set<String> contractIds) {
        return contractIds.stream()
                .flatMap(id -> Stream.ofNullable(facts.debtors().get(id)))
                .filter(this::banksHere)
                .toList();
    }

    private boolean banksHere(Debtor debtor) {
        return facts.owners().contains(debtor.party().retailerId());
    }
}
