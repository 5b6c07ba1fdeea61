package kenshin.collection.transfer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kenshin.ledger.Entry;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What clerks have said of payers' names. A name is known for as long as a line that was decided for it stands. */
@API(status = API.Status.INTERNAL)
@Component
public record KnownPayers(BankLines lines, LinePostings postings) {
    /** The name as it is remembered; empty if the line has none. */
    public static String nameOf(BankLine line) {
        return PayerText.keyOf(line.payer().name());
    }

    /** By name, each set of contracts that it was matched to. The empty set says that it is no member's. */
    Map<String, Set<Set<String>>> of(List<BankLine> page) {
        List<BankLine> decided =
                lines.rememberedAs(page.stream().map(KnownPayers::nameOf).toList());
        Map<String, List<Entry>> shares = postings.sharesOf(decided);
        return decided.stream()
                .collect(Collectors.groupingBy(
                        line -> line.fate().rememberedAs(),
                        Collectors.mapping(
                                line -> shares.getOrDefault(line.id(), List.of()).stream()
                                        .map(share -> share.party().contractId())
                                        .collect(Collectors.toCollection(TreeSet::new)),
                                Collectors.<Set<String>>toSet())));
    }

    public boolean knows(BankLine line) {
        return !lines.rememberedAs(List.of(nameOf(line))).isEmpty();
    }

    public void forget(BankLine named) {
        lines.update(lines.rememberedAs(List.of(nameOf(named))).stream()
                .map(line -> line.with(new BankLine.Fate(
                        line.ground(), line.fate().partner(), "", line.fate().postings())))
                .toList());
    }
}
