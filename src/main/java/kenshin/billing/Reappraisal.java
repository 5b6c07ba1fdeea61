package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.billing.Reviews.InvoiceUnderReview;
import kenshin.billing.Reviews.Review;
import kenshin.core.Message;
import kenshin.intake.Contracts;
import kenshin.intake.PendingReading;
import kenshin.intake.StoredReading;
import kenshin.ledger.Entry;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.rating.Bill;
import kenshin.rating.BilledPeriod;
import kenshin.rating.Column;
import kenshin.rating.ContractTerm;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.rating.Rating;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;

/** Prices one supply point's issued invoices again. Of a group between which days move, all are replaced or none. */
record Reappraisal(Review review, Pricing pricing, Rebilling.Request request) {
    List<RebillFinding> findings() {
        return Pairings.groupsOf(review).stream()
                .flatMap(group -> findingsOn(group).stream())
                .toList();
    }

    private List<RebillFinding> findingsOn(List<InvoiceUnderReview> group) {
        Map<Metering, List<InvoiceUnderReview>> byRows = group.stream()
                .collect(Collectors.groupingBy(
                        each -> Objects.requireNonNullElse(each.correction(), each.billed()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<Metering, Bill> bills = new LinkedHashMap<>();
        BillingFacts facts = review.facts();
        List<BilledPeriod> issued = List.copyOf(facts.issued);
        try {
            group.forEach(each -> facts.issued.removeIf(
                    billed -> billed.invoiceNo().equals(each.invoice().number())));
            for (Map.Entry<Metering, List<InvoiceUnderReview>> rows : byRows.entrySet()) {
                InvoiceUnderReview first = rows.getValue().get(0);
                Rating rating = pricing.rate(facts, facts.input(rows.getKey().reading(), released(first), ""));
                if (!(rating instanceof Bill bill)) {
                    return blocked(group, first, noticesOf(first, (Hold) rating));
                }
                bills.put(rows.getKey(), bill);
                facts.issued.add(new BilledPeriod(
                        first.invoice().number(),
                        bill.contractId(),
                        bill.month(),
                        bill.period(),
                        bill.kwh(),
                        bill.regular()));
            }
        } finally {
            facts.issued.clear();
            facts.issued.addAll(issued);
        }
        InvoiceUnderReview first = group.get(0);
        boolean same = group.size() == 1
                && sameResult(first.invoice().bill(), bills.values().iterator().next());
        if (same && !isReissued(first)) {
            return List.of(new RebillFinding.Same(first, hints(first)));
        }
        for (InvoiceUnderReview each : group) {
            Optional<Entry> credit = priorCredits(each).flatMap(PriorCredits::ofTheWhole);
            if (!same && credit.isPresent() && !request.despiteCredit()) {
                return blocked(
                        group,
                        each,
                        List.of(notice(Level.HELD, each, PriorCredits.objection(credit.get(), each.invoice()))));
            }
        }
        group.forEach(each -> facts.noteReplaced(each.invoice()));
        List<RebillFinding> findings = new ArrayList<>();
        byRows.forEach((rows, cases) -> findings.addAll(replace(cases, rows, requireNonNull(bills.get(rows)))));
        return findings;
    }

    private List<RebillFinding> replace(List<InvoiceUnderReview> cases, Metering rows, Bill bill) {
        Invoice replacement = pricing.draft(review.facts(), rows.last().id(), bill, dueDate(bill));
        InvoiceUnderReview main = cases.stream()
                .filter(each -> each.invoice().bill().month().equals(bill.month()))
                .findFirst()
                .orElse(cases.get(0));
        List<StoredReading> outdated = review.waiting().stream()
                .filter(row -> Pairings.covers(rows.period(), row.period())
                        && row.stored().id() < rows.last().id())
                .map(PendingReading::stored)
                .filter(row -> main.correction() != null && !rows.rows().contains(row))
                .toList();
        List<RebillFinding> findings = new ArrayList<>();
        for (InvoiceUnderReview each : cases) {
            Bill old = each.invoice().bill();
            boolean merged = !each.equals(main);
            List<Notice> notices = new ArrayList<>();
            if (merged) {
                notices.add(
                        notice(Level.INFO, each, Message.of("correction.merged", old.total(), replacement.number())));
            }
            if (merged
                    || !bill.contractId().equals(old.contractId())
                    || bill.total().compareTo(old.total()) < 0) {
                priorCredits(each).stream()
                        .flatMap(credits -> credits.all().stream())
                        .forEach(credit -> notices.add(notice(Level.WARNING, each, PriorCredits.reminder(credit))));
            }
            findings.add(new RebillFinding.Changed(each, replacement, merged, merged ? List.of() : outdated, notices));
        }
        return findings;
    }

    /** Rows that change places within a month need a new invoice too, since the old one names the last of the old rows. */
    private boolean isReissued(InvoiceUnderReview each) {
        boolean otherRows = each.correction() != null
                && each.correction().rows().size() > 1
                && each.billed().rows().size() > 1;
        return otherRows || (request.reissue() && isMisaddressed(each.invoice()));
    }

    /** For a whole month, a member who has only moved or changed names since the invoice was issued is left alone. */
    private boolean isMisaddressed(Invoice invoice) {
        List<ContractTerm> terms = review.facts().termsOf(invoice.bill().contractId());
        return !Contracts.inForce(terms, pricing.today()).member().equals(invoice.member())
                && (request.contractId() != null
                        || !Contracts.inForce(terms, invoice.issuedOn())
                                .member()
                                .equals(invoice.member()));
    }

    private List<Notice> hints(InvoiceUnderReview each) {
        return request.contractId() != null && isMisaddressed(each.invoice())
                ? List.of(notice(Level.INFO, each, Message.of("correction.could_reissue")))
                : List.of();
    }

    private Optional<PriorCredits> priorCredits(InvoiceUnderReview each) {
        return review.charged().stream()
                .filter(book -> book.party().equals(each.invoice().entry().party()))
                .findFirst()
                .map(book -> new PriorCredits(book, each.invoice()));
    }

    private static List<RebillFinding> blocked(
            List<InvoiceUnderReview> group, InvoiceUnderReview cause, List<Notice> why) {
        Message waits =
                Message.of("correction.waits_for_neighbour", cause.invoice().number());
        return group.stream()
                .<RebillFinding>map(each -> new RebillFinding.Blocked(
                        each, each.equals(cause) ? why : List.of(notice(Level.HELD, each, waits))))
                .toList();
    }

    private static List<Notice> noticesOf(InvoiceUnderReview each, Hold hold) {
        Notice held = notice(Level.HELD, each, hold.message());
        return switch (hold.reason()) {
            case USAGE_ABOVE_LIMIT, TOTAL_ABOVE_LIMIT -> List.of(held, Notice.of(Level.INFO, "billing.lift_limits"));
            case OVERLAPS_BILLED -> List.of(held, Notice.of(Level.INFO, "correction.neighbour_needed"));
            case AMBIGUOUS_MONTH ->
                List.of(held, new Notice(Level.INFO, "", hold.reason().remedy()));
            case NO_CONTRACT ->
                List.of(
                        held,
                        Notice.of(
                                Level.INFO,
                                "correction.could_cancel",
                                each.invoice().number()));
            default -> List.of(held);
        };
    }

    private static Notice notice(Level level, InvoiceUnderReview each, Message message) {
        return new Notice(level, each.invoice().number(), message);
    }

    /** What was once let through is not held again for the same reason. */
    private Set<HoldReason> released(InvoiceUnderReview each) {
        Set<HoldReason> released = EnumSet.noneOf(HoldReason.class);
        Bill old = each.invoice().bill();
        if (request.liftLimits() || each.correction() == null) {
            released.add(HoldReason.USAGE_ABOVE_LIMIT);
        }
        if (request.liftLimits()
                || old.total().compareTo(pricing.retailerOf(old).limits().maxTotal()) > 0) {
            released.add(HoldReason.TOTAL_ABOVE_LIMIT);
        }
        if (pricing.isBeforeFirstMonth(old)) {
            released.add(HoldReason.BEFORE_FIRST_MONTH);
        }
        return released;
    }

    private static boolean sameResult(Bill old, Bill now) {
        return old.contractId().equals(now.contractId())
                && old.planId().equals(now.planId())
                && old.month().equals(now.month())
                && old.period().equals(now.period())
                && old.kwh() == now.kwh()
                && old.total().equals(now.total())
                && old.taxPercent() == now.taxPercent()
                && Objects.equals(old.estimate(), now.estimate())
                && Arrays.stream(Column.values())
                        .allMatch(column -> old.amount(column).equals(now.amount(column)));
    }

    /** While the old amount is in no bank file, the new one takes its place, though the cut-off may have passed. */
    private LocalDate dueDate(Bill bill) {
        return review.unfrozenItems().stream()
                .filter(item -> item.party().equals(new Party(bill.retailerId(), bill.contractId())))
                .filter(item ->
                        bill.month().equals(item.billingMonth()) && item.debitDate() != null && item.failures() == 0)
                .map(OpenItem::dueDate)
                .filter(due -> !due.isBefore(pricing.today()))
                .findFirst()
                .orElseGet(() -> pricing.dueDateOf(bill));
    }
}
