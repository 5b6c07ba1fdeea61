package kenshin.intake;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.ExcelDamage;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.csv.ContractRow;
import kenshin.intake.BankCustomers.Holder;
import kenshin.rating.ContractTerm;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps each 顧客番号 to one of a retailer's contracts, as a page of contract rows comes in. */
@Component
record CustomerNumbering(BankCustomers customers, Contracts contracts, PriceStore prices, DebitedContracts debited) {
    private static final int DIGITS_KEPT = 15;

    /** What a spreadsheet leaves of a long number. With fewer digits, too many real numbers end in those zeros. */
    private static final Pattern ROUNDED = Pattern.compile("0*[1-9][0-9]{%d}0{3,}".formatted(DIGITS_KEPT - 1));

    private static final Pattern PERHAPS_ROUNDED = Pattern.compile("0*[1-9][0-9]{%d}0{1,2}".formatted(DIGITS_KEPT - 1));

    /** Takes each contract's rows in the file, and its rows as they would be afterwards. */
    Map<String, Message> objections(
            Map<String, List<InputRow<ContractRow>>> changes, Map<String, List<ContractTerm>> after) {
        if (isUnused(changes)) {
            return Map.of();
        }
        Map<String, Message> objections = new HashMap<>();
        Map<String, Holder> present = customers.of(changes.keySet());
        Map<String, Holder> wanted = new LinkedHashMap<>();
        changes.forEach((id, rows) -> {
            Holder held = present.get(id);
            Optional<Message> fault = faultOf(rows, held);
            fault.ifPresent(message -> objections.put(id, message));
            if (fault.isEmpty() && !after.getOrDefault(id, List.of()).isEmpty()) {
                statedIn(rows).or(() -> Optional.ofNullable(held)).ifPresent(holder -> wanted.put(id, holder));
            }
        });
        List<Holder> claims = firm(wanted.values());
        List<Holder> others =
                firm(customers.holding(claims.stream().map(Holder::number).toList()));
        Map<String, List<ContractTerm>> stored =
                contracts.of(others.stream().map(Holder::contractId).toList());
        Tariffs tariffs = prices.tariffs();
        Map<String, List<Holder>> byNumber = new HashMap<>();
        Map<Holder, List<ContractTerm>> rowsOf = new HashMap<>();
        // A contract whose rows are all cancelled lets its number go, also to the one that takes its place in this
        // file.
        others.stream()
                .filter(other ->
                        stored.containsKey(other.contractId()) && !List.of().equals(after.get(other.contractId())))
                .forEach(other -> {
                    byNumber.computeIfAbsent(other.number(), number -> new ArrayList<>())
                            .add(other);
                    rowsOf.put(other, requireNonNull(stored.get(other.contractId())));
                });
        for (Holder claim : claims) {
            List<ContractTerm> own = requireNonNull(after.get(claim.contractId()));
            List<Holder> rivals = byNumber.computeIfAbsent(claim.number(), number -> new ArrayList<>());
            rivals.stream()
                    .filter(other -> !other.contractId().equals(claim.contractId())
                            && mayShareARetailer(own, requireNonNull(rowsOf.get(other)), tariffs))
                    .findFirst()
                    .ifPresentOrElse(
                            other -> objections.put(
                                    claim.contractId(),
                                    Message.of("opening.customer_no_taken", claim.contractId(), other.contractId())),
                            () -> {
                                rivals.add(claim);
                                rowsOf.put(claim, own);
                            });
        }
        return objections;
    }

    /** Call once the accepted contracts have their running numbers. Such a number gives way if the bank has never seen it. */
    void apply(Arrival arrival, Map<String, List<InputRow<ContractRow>>> accepted) {
        if (isUnused(accepted)) {
            return;
        }
        Map<String, Holder> present = customers.of(accepted.keySet());
        Set<String> known =
                firm(present.values()).stream().map(Holder::contractId).collect(Collectors.toSet());
        List<Holder> changed = new ArrayList<>();
        accepted.forEach((id, rows) -> statedIn(rows)
                .filter(stated -> !stated.equals(present.get(id)))
                .ifPresent(stated -> {
                    changed.add(stated);
                    if (known.contains(id)
                            && !stated.number()
                                    .equals(requireNonNull(present.get(id)).number())) {
                        arrival.warn(Fault.at(rows.get(0).line(), "opening.customer_no_changed", id));
                    }
                }));
        changed.stream()
                .flatMap(each -> requireNonNull(accepted.get(each.contractId())).stream())
                .filter(row ->
                        PERHAPS_ROUNDED.matcher(row.value().bankCustomerNo()).matches())
                .findFirst()
                .ifPresent(row -> arrival.warn(Fault.at(row.line(), "opening.customer_no_perhaps_rounded")));
        customers.store(changed);
        List<Holder> sharing = customers
                .holding(customers.of(accepted.keySet()).values().stream()
                        .map(Holder::number)
                        .toList())
                .stream()
                .collect(Collectors.groupingBy(Holder::number))
                .values()
                .stream()
                .filter(holders -> holders.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        sharing.removeAll(Set.copyOf(firm(sharing)));
        customers.moveAside(sharing);
    }

    private boolean isUnused(Map<String, List<InputRow<ContractRow>>> changes) {
        return changes.values().stream()
                        .flatMap(List::stream)
                        .allMatch(row -> row.value().bankCustomerNo().isEmpty())
                && customers.areAllRunningNumbers();
    }

    /** Those that the bank knows: a row has stated them, or they have been in a file. */
    private List<Holder> firm(Collection<Holder> holders) {
        Set<String> sent = debited.among(holders.stream()
                .filter(each -> !each.stated())
                .map(Holder::contractId)
                .toList());
        return holders.stream()
                .filter(each -> each.stated() || sent.contains(each.contractId()))
                .toList();
    }

    private static Optional<Message> faultOf(List<InputRow<ContractRow>> rows, @Nullable Holder held) {
        List<ContractRow> stating = stating(rows).toList();
        if (stating.stream().map(CustomerNumbering::numberIn).distinct().count() > 1) {
            return Optional.of(
                    Message.of("opening.two_customer_nos", stating.get(0).term().contractId()));
        }
        return stating.stream()
                .filter(row -> isRounded(row, held))
                .findFirst()
                .map(row -> Message.of("opening.customer_no_rounded", row.term().contractId()));
    }

    private static boolean isRounded(ContractRow row, @Nullable Holder held) {
        String written = row.bankCustomerNo();
        if (held != null && held.number().equals(numberIn(row))) {
            return false;
        }
        return ROUNDED.matcher(written).matches()
                || (held != null
                        && PERHAPS_ROUNDED.matcher(written).matches()
                        && ExcelDamage.mayBeOneId(held.number(), written));
    }

    private static Optional<Holder> statedIn(List<InputRow<ContractRow>> rows) {
        return stating(rows).findFirst().map(row -> new Holder(row.term().contractId(), numberIn(row), true));
    }

    private static Stream<ContractRow> stating(List<InputRow<ContractRow>> rows) {
        return rows.stream()
                .map(InputRow::value)
                .filter(row -> !row.cancelled() && !row.bankCustomerNo().isEmpty());
    }

    private static String numberIn(ContractRow row) {
        return new BigInteger(row.bankCustomerNo().replace("-", "")).toString();
    }

    /** A plan that no tariff has yet could turn out to be anyone's. */
    private static boolean mayShareARetailer(List<ContractTerm> one, List<ContractTerm> other, Tariffs tariffs) {
        return one.stream()
                .anyMatch(mine -> other.stream().anyMatch(theirs -> {
                    Optional<String> first =
                            tariffs.retailerOfPlan(mine.planId()).map(Retailer::id);
                    Optional<String> second =
                            tariffs.retailerOfPlan(theirs.planId()).map(Retailer::id);
                    return first.isEmpty() || second.isEmpty() || first.equals(second);
                }));
    }
}
