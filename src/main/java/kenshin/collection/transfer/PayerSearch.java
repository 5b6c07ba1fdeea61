package kenshin.collection.transfer;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.collection.transfer.PayerText.Token;
import kenshin.intake.ContractNumbers;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.Party;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Looks up the contracts that a page of lines may be from. */
@API(status = API.Status.INTERNAL)
@Component
public final class PayerSearch {
    private static final int WIDEST_PADDING = 12;

    private final ContractNumbers numbers;
    private final Contracts contracts;
    private final Invoices invoices;
    private final PriceStore prices;
    private final Subledgers subledgers;

    /** A word of a line, and the contracts whose id, invoice number or 顧客番号 it is. */
    record Mention(boolean sure, List<Debtor> debtors) {}

    PayerSearch(
            ContractNumbers numbers, Contracts contracts, Invoices invoices, PriceStore prices, Subledgers subledgers) {
        this.numbers = numbers;
        this.contracts = contracts;
        this.invoices = invoices;
        this.prices = prices;
        this.subledgers = subledgers;
    }

    /** By id, for those that are known and on a known plan. */
    public Map<String, Debtor> debtors(Collection<String> contractIds, LocalDate today) {
        Tariffs tariffs = prices.tariffs();
        Map<Party, Subledger> books =
                subledgers.of(contractIds).stream().collect(Collectors.toMap(Subledger::party, book -> book));
        Map<String, Debtor> debtors = new HashMap<>();
        contracts
                .of(contractIds)
                .forEach((id, terms) -> tariffs.retailerOfPlan(
                                Contracts.inForce(terms, today).planId())
                        .map(retailer -> new Party(retailer.id(), id))
                        .ifPresent(party ->
                                debtors.put(id, new Debtor(party, terms, Optional.ofNullable(books.get(party))))));
        return debtors;
    }

    /** By line. */
    Map<String, List<Mention>> mentionsIn(List<BankLine> lines, LocalDate today) {
        Map<String, List<Token>> tokens =
                lines.stream().collect(Collectors.toMap(BankLine::id, line -> PayerText.tokensOf(line.payer())));
        Map<Token, Set<String>> named =
                contractsNamedBy(tokens.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        Map<String, Debtor> debtors =
                debtors(named.values().stream().flatMap(Set::stream).toList(), today);
        Map<String, List<Mention>> mentions = new HashMap<>();
        tokens.forEach((id, words) -> mentions.put(
                id,
                words.stream()
                        .map(word -> new Mention(
                                word.sure(),
                                requireNonNull(named.get(word)).stream()
                                        .flatMap(contract -> Stream.ofNullable(debtors.get(contract)))
                                        .toList()))
                        .toList()));
        return mentions;
    }

    private Map<Token, Set<String>> contractsNamedBy(Set<Token> tokens) {
        List<String> spellings =
                tokens.stream().flatMap(PayerSearch::spellingsOf).toList();
        Set<String> ids = numbers.knownAmong(spellings);
        Map<String, Invoice> billed = invoices.withNumbers(
                spellings.stream().filter(text -> text.contains("-")).toList());
        Map<String, List<String>> holders = numbers.holdersOf(
                tokens.stream().filter(Token::isNumber).map(PayerSearch::bare).toList());
        Map<Token, Set<String>> named = new HashMap<>();
        for (Token token : tokens) {
            Set<String> found = new TreeSet<>(holders.getOrDefault(bare(token), List.of()));
            spellingsOf(token).filter(ids::contains).forEach(found::add);
            spellingsOf(token)
                    .flatMap(text -> Stream.ofNullable(billed.get(text)))
                    .forEach(invoice -> found.add(invoice.bill().contractId()));
            named.put(token, found);
        }
        return named;
    }

    /** A bank has only capitals, and pads a number to its field. */
    private static Stream<String> spellingsOf(Token token) {
        String bare = bare(token);
        Stream<String> others = token.isNumber()
                ? IntStream.rangeClosed(0, WIDEST_PADDING - bare.length()).mapToObj(zeros -> "0".repeat(zeros) + bare)
                : Stream.of(token.text().toLowerCase(Locale.ROOT));
        return Stream.concat(Stream.of(token.text()), others);
    }

    private static String bare(Token token) {
        return token.isNumber() ? token.text().replaceFirst("^0+(?=.)", "") : token.text();
    }
}
