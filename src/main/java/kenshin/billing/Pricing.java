package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.intake.Contracts;
import kenshin.intake.DisputedUsage;
import kenshin.intake.DoubtedContracts.RejectedRow;
import kenshin.intake.InputFile;
import kenshin.intake.InputFiles;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.intake.UntakenFiles;
import kenshin.ledger.DueDates;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.rating.Rater;
import kenshin.rating.Rating;
import kenshin.rating.RatingInput;
import kenshin.store.Database;
import kenshin.store.HomeMode;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Prices readings and drafts invoices on the data as it stood when a job began. Safe to share between threads. */
final class Pricing {
    private final PriceBook book;
    private final Rater rater;
    private final DueDates dueDates;
    private final Map<String, Integer> tariffIds;
    private final Map<String, String> refusedFiles;
    private final List<InputFile> untakenContracts;
    private final List<InputFile> untakenOpenings;
    private final int lastFileId;
    private final LocalDate today;
    private final @Nullable YearMonth firstMonth;

    /** Takes the snapshot. */
    @Component
    record Source(Database database, PriceStore prices, InputFiles files, UntakenFiles untaken, HomeMode mode) {
        Pricing on(LocalDate today) {
            return new Pricing(this, prices.book(), today);
        }

        Pricing on(LocalDate today, PriceBook book) {
            return new Pricing(this, book, today);
        }
    }

    private Pricing(Source source, PriceBook book, LocalDate today) {
        this.book = book;
        this.rater = new Rater(book);
        this.dueDates = new DueDates(source.database(), book.calendar(), today);
        this.tariffIds = source.prices().tariffIds();
        this.refusedFiles = source.prices().refusedFilesByRetailer();
        this.untakenContracts = source.untaken().of(Set.of(InputKind.CONTRACTS));
        this.untakenOpenings = source.untaken().of(Set.of(InputKind.OPENING_ITEMS, InputKind.OPENING_HISTORY));
        this.lastFileId = source.files().lastImportedId();
        this.today = today;
        this.firstMonth =
                source.mode().launch().map(HomeMode.Launch::firstMonth).orElse(null);
    }

    LocalDate today() {
        return today;
    }

    int lastFileId() {
        return lastFileId;
    }

    boolean wantsHalfHours(BillingFacts facts) {
        return rater.wantsHalfHours(facts.terms);
    }

    boolean wantsPeaks(BillingFacts facts) {
        return rater.wantsPeaks(facts.terms);
    }

    /** Adds the holds that come from what the import turned away. */
    Rating rate(BillingFacts facts, RatingInput input) {
        Optional<RejectedRow> rejected =
                facts.rejectedRowAffecting(input.reading().period());
        if (rejected.isPresent()) {
            return new Hold(
                    HoldReason.CONTRACT_REJECTED,
                    Message.of("billing.contract_rejected", rejected.get().place()));
        }
        Optional<DisputedUsage.Day> disputed =
                facts.disputeWithin(input.reading().period());
        if (disputed.isPresent()) {
            return new Hold(
                    HoldReason.USAGE_IN_DOUBT,
                    Message.of("rivals.usage_in_doubt", disputed.get().place()));
        }
        Optional<Hold> inHistory = facts.oldSystem.holdOn(input.reading().period());
        Rating rating = inHistory.isPresent() ? inHistory.get() : unlessBilledBefore(rater.rate(input), facts, input);
        if (rating instanceof Bill bill
                && isBeforeFirstMonth(bill)
                && !input.released().contains(HoldReason.BEFORE_FIRST_MONTH)) {
            return new Hold(
                    HoldReason.BEFORE_FIRST_MONTH,
                    Message.of("trial.before_first_month", bill.month(), requireNonNull(firstMonth)));
        }
        if (rating instanceof Bill && !untakenContracts.isEmpty()) {
            return new Hold(
                    HoldReason.CONTRACT_REJECTED,
                    Message.of(
                            "billing.contracts_untaken", untakenContracts.get(0).name()));
        }
        String refused = rating instanceof Bill bill ? refusedFiles.get(bill.retailerId()) : null;
        return refused == null
                ? rating
                : new Hold(HoldReason.PRICES_REFUSED, Message.of("billing.prices_refused", refused));
    }

    private Rating unlessBilledBefore(Rating rating, BillingFacts facts, RatingInput input) {
        if (!(rating instanceof Bill bill)) {
            return rating;
        }
        if (!untakenOpenings.isEmpty()) {
            return new Hold(
                    HoldReason.OPENING_IN_DOUBT,
                    Message.of("opening.file_in_doubt", untakenOpenings.get(0).name()));
        }
        return facts.oldSystem
                .holdOn(bill, input.released())
                .map(Rating.class::cast)
                .orElse(bill);
    }

    boolean isBeforeFirstMonth(Bill bill) {
        return firstMonth != null && bill.month().isBefore(firstMonth);
    }

    Retailer retailerOf(Bill bill) {
        return book.tariffs().retailer(bill.retailerId()).orElseThrow();
    }

    LocalDate dueDateOf(Bill bill) {
        return dueDates.forMonth(retailerOf(bill), bill.month());
    }

    /** It goes to today's holder, who has taken over the contract's debts (Kansai terms, article 30). */
    Invoice draft(BillingFacts facts, long readingId, Bill bill, LocalDate dueDate) {
        List<ContractTerm> terms = facts.termsOf(bill.contractId());
        BankAccount account = Contracts.inForce(terms, dueDate).debitAccount();
        LocalDate due = account != null
                ? dueDate
                : retailerOf(bill)
                        .payment()
                        .transferDate(bill.period().readingDate(), today, book.calendar())
                        .orElse(dueDate);
        Invoice invoice = new Invoice(
                facts.nextNumber(bill.contractId(), bill.month()),
                readingId,
                facts.nextRevision(bill.period()),
                requireNonNull(tariffIds.get(bill.retailerId())),
                today,
                due,
                Contracts.inForce(terms, today).member(),
                account == null ? null : account.masked(),
                bill);
        facts.issued.add(invoice.billedPeriod());
        return invoice;
    }
}
