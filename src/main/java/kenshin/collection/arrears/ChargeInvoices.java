package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.ledger.Account;
import kenshin.ledger.Debtors;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.rating.ConsumptionTax;
import kenshin.store.Batch;
import kenshin.store.Groups;
import kenshin.tariff.FurtherRates;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Drafts invoices for one-off charges, with the tax that the ledger has. */
@API(status = INTERNAL)
@Component
public record ChargeInvoices(Debtors debtors, Addressees addressees, PriceStore prices) {
    public Draft draftFor(Addressee member, Entry charge) {
        return draftFor(member, charge, prices.book().rates().further());
    }

    /** For each charge that is not yet paid and has no invoice. */
    public void forEachPage(LocalDate today, Consumer<List<Draft>> action) {
        FurtherRates rates = prices.book().rates().further();
        Groups<String> pages = new Groups<>(
                id -> id,
                Batch.chunkSize(),
                ids -> action.accept(addressees.of(ids, today).stream()
                        .flatMap(member -> member.book().entries().stream()
                                .filter(entry -> isACharge(entry)
                                        && !unpaidOf(member, entry).isEmpty()
                                        && member.letterAbout(entry.id()).isEmpty())
                                .map(entry -> draftFor(member, entry, rates)))
                        .toList()));
        debtors.forEachOwingACharge(pages::add);
        pages.finish();
    }

    private static Draft draftFor(Addressee member, Entry charge, FurtherRates rates) {
        if (!isACharge(charge)) {
            throw new RefusedException("letters.not_a_charge", charge.id());
        }
        if (member.book().standing(charge).isEmpty()) {
            throw new RefusedException("letters.taken_back", charge.id());
        }
        Yen tax = charge.amount(Account.TAX).negate();
        int percent = rates.taxPercent(YearMonth.from(charge.dated()));
        if (!tax.isZero() && !tax.equals(ConsumptionTax.includedIn(charge.owed(), percent))) {
            throw new RefusedException("letters.other_tax", charge.id(), tax, percent);
        }
        return member.draft(
                LetterKind.INVOICE,
                new ChargeInvoice(
                        charge.id(),
                        charge.dated(),
                        charge.memo(),
                        charge.owed(),
                        tax.isZero() ? null : percent,
                        tax,
                        LetterLine.of(member.book(), unpaidOf(member, charge)),
                        member.payerMark()));
    }

    private static boolean isACharge(Entry entry) {
        return entry.kind() == EntryKind.ONE_OFF_CHARGE && entry.owed().isPositive();
    }

    private static List<OpenItem> unpaidOf(Addressee member, Entry charge) {
        return member.book().standing(charge).stream()
                .flatMap(live -> member.book().debtsOf(live).stream())
                .map(Statements.Debt::item)
                .toList();
    }
}
