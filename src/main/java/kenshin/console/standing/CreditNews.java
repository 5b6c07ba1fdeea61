package kenshin.console.standing;

import java.util.List;
import java.util.Optional;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundFiles;
import kenshin.collection.refund.RefundObstacles;
import kenshin.console.standing.Sentence.Tone;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.Payouts;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;

/** What the member has in hand, what will become of it, and any refund. */
record CreditNews(Telling telling, Subledger book) {
    /** A member asks after a refund for about this long. */
    private static final int DAYS_OF_NEWS = 60;

    void tell() {
        credit();
        telling.get(RefundFiles.class).of(List.of(telling.contractId())).forEach(this::refund);
    }

    private void credit() {
        Yen surplus = Payouts.surplusOf(book);
        if (!book.credit().isPositive()) {
            return;
        }
        if (book.debts().stream().anyMatch(Statements.Debt::atBank)) {
            telling.say(Tone.INFO, "standing.credit.beside_file", book.credit());
        } else if (!book.debts().isEmpty() && surplus.isPositive()) {
            telling.say(
                    Tone.INFO,
                    "standing.credit.covers",
                    book.credit(),
                    book.credit().minus(surplus));
        } else if (!book.debts().isEmpty()) {
            telling.say(Tone.INFO, "standing.credit.against_debit", book.credit());
        } else if (!telling.hasEnded()) {
            telling.say(Tone.INFO, "standing.credit.against_bill", book.credit());
        }
        if (telling.hasEnded() && surplus.isPositive()) {
            telling.get(RefundObstacles.class)
                    .of(book.party(), telling.today())
                    .ifPresentOrElse(
                            obstacle -> telling.say(
                                    Tone.WARNING,
                                    "standing.credit.refund_waits",
                                    surplus,
                                    telling.words().of(obstacle)),
                            () -> telling.say(Tone.WARNING, "standing.credit.to_refund", surplus));
        }
    }

    private void refund(RefundFiles.Filed filed) {
        RefundFile file = filed.file();
        Optional<Entry> entry = book.find(file.entryIdOf(telling.contractId()));
        Object[] facts = {
            file.date(), filed.refund().amount(), filed.refund().account().masked()
        };
        if (entry.isPresent() && file.status() == RefundFile.Status.WRITTEN) {
            telling.link("/refunds/" + file.name(), Tone.WARNING, "standing.refund.written", facts);
        } else if (entry.isPresent()
                && file.status() == RefundFile.Status.SENT
                && file.date().plusDays(DAYS_OF_NEWS).isAfter(telling.today())) {
            boolean returned = book.standing(entry.get()).isEmpty();
            telling.say(
                    returned ? Tone.WARNING : Tone.INFO,
                    returned ? "standing.refund.returned" : "standing.refund.sent",
                    facts);
        }
    }
}
