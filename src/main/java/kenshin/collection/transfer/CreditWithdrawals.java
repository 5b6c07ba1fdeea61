package kenshin.collection.transfer;

import java.time.LocalDate;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.Entry;
import kenshin.ledger.Reversals;
import kenshin.ledger.SetOffs;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.springframework.stereotype.Component;

/** Takes a line's money back from a member, and opens again what it had settled. */
@Component
record CreditWithdrawals(
        Subledgers subledgers, Reversals reversals, SetOffs setOffs, PriceStore prices, DebitSchedule schedule) {
    void withdraw(Entry share, Entry opposite, LocalDate today) {
        Subledger book = subledgers.of(share.party());
        PriceBook priceBook = prices.book();
        Retailer retailer =
                priceBook.tariffs().retailer(share.party().retailerId()).orElseThrow();
        reversals.withdraw(
                book,
                share,
                opposite,
                Reversals.reopening(share, book.setOffs(), retailer, schedule.openDates(priceBook.calendar(), today)),
                today);
        setOffs.againstTransfers(today);
    }
}
