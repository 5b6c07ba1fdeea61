package kenshin.collection.refund;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.ledger.Party;
import kenshin.ledger.Payouts;
import kenshin.ledger.Subledger;
import kenshin.store.Change;
import kenshin.store.HomeMode;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Plans a day's refund files, one for each retailer. A file's records, its entries and its hash are stored together. */
@API(status = API.Status.INTERNAL)
@Component
public final class Refunds {
    private final PriceStore prices;
    private final HomeMode mode;
    private final Payees payees;
    private final RefundFolder folder;
    private final RefundFiles files;
    private final RefundGate gate;

    Refunds(PriceStore prices, HomeMode mode, Payees payees, RefundFolder folder, RefundFiles files, RefundGate gate) {
        this.prices = prices;
        this.mode = mode;
        this.payees = payees;
        this.folder = folder;
        this.files = files;
        this.gate = gate;
    }

    public List<Change> plan(Run run, RefundOrder order, String reason) {
        if (mode.isTrial()) {
            throw new RefusedException("trial.no_bank_file");
        }
        List<Retailer> retailers = retailersOf(order);
        List<RefundFile> standing = files.between(order.date(), order.date()).stream()
                .filter(file -> file.status() != RefundFile.Status.WITHDRAWN)
                .toList();
        requireOwed(order, standing);
        boolean open =
                order.date().isAfter(run.today()) && prices.book().calendar().isBankDay(order.date());
        if (!open && files.between(order.date(), order.date()).isEmpty()) {
            throw badDay(run, order);
        }
        List<Change> changes = new ArrayList<>();
        for (Retailer retailer : retailers) {
            Optional<RefundFile> written = standing.stream()
                    .filter(file -> file.retailerId().equals(retailer.id()))
                    .findFirst();
            written.ifPresent(file -> run.say(
                    file.status() == RefundFile.Status.SENT ? "refund.sent_before" : "refund.written_before",
                    file.name(),
                    file.records(),
                    file.total()));
            if (written.isEmpty() && open) {
                planFile(run, order, retailer, reason).ifPresent(changes::add);
            }
        }
        if (changes.isEmpty() && standing.isEmpty()) {
            run.say(open ? "refund.nobody" : "refund.day_has_passed");
        }
        return changes;
    }

    private List<Retailer> retailersOf(RefundOrder order) {
        List<Retailer> retailers = prices.tariffs().retailers().stream()
                .filter(retailer -> order.retailerId() == null || retailer.id().equals(order.retailerId()))
                .toList();
        if (order.retailerId() != null && retailers.isEmpty()) {
            throw new RefusedException("refund.no_retailer", order.retailerId());
        }
        if (order.consignorCode() != null
                && (retailers.size() > 1 || !order.consignorCode().matches("[0-9]{10}"))) {
            throw new RefusedException("refund.bad_consignor");
        }
        return retailers;
    }

    private RefusedException badDay(Run run, RefundOrder order) {
        LocalDate from =
                order.date().isAfter(run.today()) ? order.date() : run.today().plusDays(1);
        return new RefusedException(
                "refund.bad_day", order.date(), prices.book().calendar().onOrAfter(from));
    }

    /** A member who is named is either in the day's file, or has something for a new one. */
    private void requireOwed(RefundOrder order, List<RefundFile> standing) {
        Set<String> rest = new TreeSet<>(order.contractIds());
        files.of(order.contractIds()).stream()
                .filter(filed -> standing.contains(filed.file()))
                .forEach(filed -> rest.remove(filed.refund().contractId()));
        for (Subledger book : payees.subledgers().of(List.copyOf(rest))) {
            String retailerId = book.party().retailerId();
            if (Payouts.surplusOf(book).isPositive()
                    && (order.retailerId() == null || retailerId.equals(order.retailerId()))) {
                standing.stream()
                        .filter(file -> file.retailerId().equals(retailerId))
                        .findFirst()
                        .ifPresent(file -> {
                            throw new RefusedException(
                                    "refund.day_taken",
                                    file.name(),
                                    book.party().contractId(),
                                    file.date(),
                                    retailerId);
                        });
                rest.remove(book.party().contractId());
            }
        }
        if (!rest.isEmpty()) {
            throw new RefusedException("refund.no_credit", String.join(", ", rest));
        }
    }

    private Optional<Change> planFile(Run run, RefundOrder order, Retailer retailer, String reason) {
        LongSummaryStatistics yen = new LongSummaryStatistics();
        payees.forEachPage(
                retailer.id(),
                order.contractIds(),
                run.today(),
                page -> page.forEach(payee -> {
                    Refund refund = payee.refund();
                    if (refund == null) {
                        run.tell(new Notice(Notice.Level.HELD, "", requireNonNull(payee.obstacle())));
                    } else {
                        yen.accept(refund.amount().wholeYen());
                        run.say(
                                "refund.line",
                                refund.contractId(),
                                refund.amount(),
                                refund.account().masked(),
                                refund.account().holder());
                    }
                }));
        if (yen.getCount() == 0) {
            return Optional.empty();
        }
        Optional<String> passedOver = gate.pass(order, retailer);
        RefundFile file = blankFile(order, retailer).with((int) yen.getCount(), Yen.of(yen.getSum()), "");
        return Optional.of(new Change(
                "refund",
                file.name() + " " + file.total()
                        + passedOver.map(names -> " without " + names).orElse(""),
                Message.of(
                        "refund.written",
                        file.name(),
                        file.records(),
                        file.total(),
                        file.date(),
                        retailer.id(),
                        file.consignorCode()),
                () -> store(run, order, file, reason)));
    }

    private RefundFile blankFile(RefundOrder order, Retailer retailer) {
        BankAccount own = retailer.collection().account();
        String lastCode = files.all().stream()
                .filter(file -> file.retailerId().equals(retailer.id()) && file.status() != RefundFile.Status.WITHDRAWN)
                .map(RefundFile::consignorCode)
                .reduce(retailer.collection().consignorCode(), (earlier, later) -> later);
        return new RefundFile(
                retailer.id(),
                order.date(),
                files.latest(retailer.id(), order.date())
                                .map(RefundFile::edition)
                                .orElse(0)
                        + 1,
                prices.tariffIdOf(retailer.id()),
                Objects.requireNonNullElse(order.consignorCode(), lastCode),
                payees.banks().of(List.of(own)).kanaOf(own),
                0,
                Yen.ZERO,
                "",
                RefundFile.Status.WRITTEN);
    }

    /** Walks the payees again, under the same lock, so that the plan need not hold them. */
    private void store(Run run, RefundOrder order, RefundFile file, String reason) {
        LongSummaryStatistics yen = new LongSummaryStatistics();
        payees.forEachPage(file.retailerId(), order.contractIds(), run.today(), page -> {
            List<Refund> refunds = page.stream()
                    .flatMap(payee -> Stream.ofNullable(payee.refund()))
                    .toList();
            refunds.forEach(refund -> yen.accept(refund.amount().wholeYen()));
            files.add(file, refunds);
            payees.payouts()
                    .post(
                            refunds.stream()
                                    .collect(Collectors.toMap(
                                            refund -> new Party(file.retailerId(), refund.contractId()),
                                            Refund::amount,
                                            Yen::plus,
                                            LinkedHashMap::new)),
                            file.date(),
                            file.edition(),
                            reason,
                            run.today());
        });
        if (yen.getCount() != file.records() || yen.getSum() != file.total().wholeYen()) {
            throw new IllegalStateException(file.name() + " is not what was planned");
        }
        files.add(file.with(file.records(), file.total(), folder.hashOf(file)));
    }
}
