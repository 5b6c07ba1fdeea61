package kenshin.desk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.BankLines;
import kenshin.collection.transfer.Debtor;
import kenshin.collection.transfer.Ground;
import kenshin.collection.transfer.KnownPayers;
import kenshin.collection.transfer.LinePostings;
import kenshin.collection.transfer.LinePostings.Move;
import kenshin.collection.transfer.OwnAccounts;
import kenshin.collection.transfer.PayerSearch;
import kenshin.collection.transfer.TypedTwins;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.Entry;
import kenshin.ledger.Party;
import kenshin.ledger.Payouts;
import kenshin.ledger.TypedPayments;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Credits a waiting line of the bank's to one member, or divides it among several.
 *
 * @param shares each a contract's id, with or without {@code =} and an amount
 * @param another the clerk's word that a like payment from payments/, or a like refund, is other money
 * @param once whether the payer's name is not to be remembered
 */
@API(status = API.Status.INTERNAL)
public record MatchTransfer(String lineId, List<String> shares, boolean another, boolean once) implements SettlingAct {
    private static final Pattern SHARE = Pattern.compile("([^=]+)(?:=([1-9][0-9]{0,11}))?");

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        BankLine line = lineNamed(workspace, lineId);
        if (!line.amount().isPositive()) {
            throw new RefusedException("transfer.went_out", line.id());
        }
        Map<String, Optional<Yen>> asked = asked();
        Map<String, Debtor> known = workspace.get(PayerSearch.class).debtors(asked.keySet(), run.today());
        List<Debtor> debtors = asked.keySet().stream()
                .map(id -> Optional.ofNullable(known.get(id))
                        .orElseThrow(() -> new RefusedException("billing.no_contract", id)))
                .toList();
        LinePostings postings = workspace.get(LinePostings.class);
        if (!line.standing().waits()) {
            requireDoneAlready(line, asked, postings.sharesOf(line));
            return List.of();
        }
        Map<Party, Yen> divided = divide(line, asked, debtors);
        debtors.forEach(debtor ->
                check(new MemberBooks(workspace, run), line, debtor, requireNonNull(divided.get(debtor.party()))));
        String name = once ? "" : KnownPayers.nameOf(line);
        if (!name.isEmpty()) {
            run.say("transfer.will_remember", line.payer().name(), line.id());
        }
        String parts = divided.entrySet().stream()
                .map(share -> share.getKey().contractId() + "=" + share.getValue())
                .collect(Collectors.joining(" "));
        return List.of(new Change(
                "match",
                line.id() + " " + parts,
                Message.of("transfer.matched", line.id(), line.amount(), line.paidOn(), parts),
                () -> postings.move(run, List.of(new Move(line, Ground.BY_CLERK, "", divided, name)), reason)));
    }

    static BankLine lineNamed(Workspace workspace, String id) {
        return workspace.get(BankLines.class).find(id).orElseThrow(() -> new RefusedException("transfer.no_line", id));
    }

    private Map<String, Optional<Yen>> asked() {
        Map<String, Optional<Yen>> asked = new LinkedHashMap<>();
        for (String share : shares) {
            Matcher parts = SHARE.matcher(share);
            if (!parts.matches() || asked.containsKey(parts.group(1))) {
                throw new RefusedException("transfer.bad_share", share);
            }
            asked.put(parts.group(1), Optional.ofNullable(parts.group(2)).map(Yen::parse));
        }
        return asked;
    }

    /** One contract without an amount takes the rest. Several take what they owe, if that is just the rest. */
    private static Map<Party, Yen> divide(BankLine line, Map<String, Optional<Yen>> asked, List<Debtor> debtors) {
        Map<Party, Yen> divided = new LinkedHashMap<>();
        List<Debtor> open = new ArrayList<>();
        debtors.forEach(debtor -> requireNonNull(asked.get(debtor.party().contractId()))
                .ifPresentOrElse(amount -> divided.put(debtor.party(), amount), () -> open.add(debtor)));
        Yen rest = line.amount().minus(Yen.sum(divided.values(), share -> share));
        divided.putAll(
                open.size() == 1 && rest.isPositive()
                        ? Map.of(open.get(0).party(), rest)
                        : Debtor.sharesIfOwed(open, rest));
        if (divided.size() < debtors.size()
                || !Yen.sum(divided.values(), share -> share).equals(line.amount())) {
            throw new RefusedException("transfer.shares_differ", line.id(), line.amount());
        }
        return divided;
    }

    private void check(MemberBooks books, BankLine line, Debtor debtor, Yen share) {
        Party party = debtor.party();
        if (!party.retailerId().equals(line.source().retailerId())
                && !OwnAccounts.ownersOf(
                                line.source().account(),
                                books.workspace().get(PriceStore.class).tariffs())
                        .contains(party.retailerId())) {
            throw new RefusedException("transfer.other_retailer", line.id(), party.contractId(), party.retailerId());
        }
        if (!another) {
            requireNewMoney(books.workspace().get(TypedTwins.class), line, debtor, share);
        }
        books.run()
                .say(
                        "transfer.share",
                        party.contractId(),
                        Contracts.inForce(debtor.terms(), books.run().today())
                                .member()
                                .name(),
                        debtor.balance(),
                        share);
        debtor.book().ifPresent(book -> books.notAtTheBank(book.debts(), "acts.reverse.paid_at_the_bank"));
    }

    private static void requireNewMoney(TypedTwins typed, BankLine line, Debtor debtor, Yen share) {
        String contractId = debtor.party().contractId();
        TypedPayments.twinsAmong(typed.unclaimed(debtor.typedPayments()), line.paidOn(), line.amount(), share).stream()
                .findFirst()
                .ifPresent(payment -> {
                    throw new RefusedException(
                            "transfer.may_be_typed",
                            line.id(),
                            contractId,
                            payment.id(),
                            payment.owed().negate(),
                            payment.dated());
                });
        debtor.book().stream()
                .flatMap(book -> book.entries().stream())
                .filter(entry -> Payouts.mayHaveComeBack(entry, share, line.paidOn()))
                .findFirst()
                .ifPresent(refund -> {
                    throw new RefusedException(
                            "transfer.may_be_a_refund", line.id(), contractId, refund.owed(), refund.dated());
                });
    }

    private static void requireDoneAlready(BankLine line, Map<String, Optional<Yen>> asked, List<Entry> posted) {
        boolean same = posted.size() == asked.size()
                && posted.stream().allMatch(share -> {
                    Optional<Yen> amount = asked.getOrDefault(share.party().contractId(), Optional.of(Yen.ZERO));
                    return amount.isEmpty() || amount.get().equals(share.owed().negate());
                });
        if (!same) {
            throw new RefusedException("transfer.decided", line.id(), line.ground());
        }
    }
}
