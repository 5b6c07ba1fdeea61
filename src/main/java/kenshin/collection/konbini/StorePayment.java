package kenshin.collection.konbini;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import kenshin.core.Coded;
import kenshin.core.Yen;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.formats.csv.StoreResultFile;
import kenshin.formats.csv.StoreResultRow;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;
import kenshin.ledger.TypedPayments;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One payment at a store, as far as the agency has reported it.
 *
 * @param reference also that of its ledger entry
 * @param store the chain's code and the store's, with a slash between
 * @param payer null while nobody knows whose it is
 * @param remittedOn when the agency pays it into the retailer's account (振込日); null if it has not said
 */
@API(status = API.Status.INTERNAL)
public record StorePayment(
        String reference,
        Status status,
        StoreBarcode barcode,
        LocalDate paidOn,
        String time,
        String store,
        Yen amount,
        @Nullable Party payer,
        @Nullable LocalDate remittedOn) {
    /** A payment only ever moves down this list, so the order in which its rows come makes no difference. */
    public enum Status implements Coded {
        /** A 速報 that stands. */
        REPORTED,
        WITHDRAWN,
        /** Confirmed, and waiting for a clerk to say whose it is. */
        UNASSIGNED,
        POSTED
    }

    /** What one row says by itself, before anyone has looked for the payer. */
    static StorePayment of(StoreResultRow row) {
        Status status = row.kind().confirms()
                ? Status.UNASSIGNED
                : row.kind() == StoreResultRow.Kind.WITHDRAWN ? Status.WITHDRAWN : Status.REPORTED;
        return new StorePayment(
                row.reference(),
                status,
                new StoreBarcode(row.barcode()),
                row.paidOn(),
                row.time(),
                row.chain() + "/" + row.store(),
                row.amount(),
                null,
                row.remittedOn());
    }

    static StorePayment of(Row row) {
        return new StorePayment(
                row.text("reference"),
                row.code("status", Status.class),
                new StoreBarcode(row.text("barcode")),
                row.date("paid_on"),
                row.text("paid_at"),
                row.text("store"),
                row.yen("amount_sen"),
                row.textOrNull("contract_id") == null ? null : Party.of(row),
                row.dateOrNull("remitted_on"));
    }

    /** The cells of the agency's confirmation, with the payer written in as a clerk would. */
    public Map<String, String> confirmedFor(String contractId) {
        String[] codes = store.split("/", -1);
        Map<String, String> cells = StoreResultFile.cells(new StoreResultRow(
                0,
                StoreResultRow.Kind.CONFIRMED,
                barcode.digits(),
                paidOn,
                time,
                codes[0],
                codes[1],
                amount,
                remittedOn,
                contractId));
        cells.keySet().retainAll(StoreResultFile.COLUMNS);
        return cells;
    }

    /** Whether the entry is a payment at a store, also after it was moved to another member. */
    static boolean isBehind(Entry entry) {
        return entry.id().contains("PAY-CVS-")
                && entry.kind() == EntryKind.TRANSFER_RECEIVED
                && !TypedPayments.isOne(entry);
    }

    /** With later news of the same payment. What is further down the list counts, and of equals the later. */
    StorePayment and(StorePayment news) {
        boolean behind = news.status.compareTo(status) < 0;
        StorePayment ahead = behind ? this : news;
        boolean redated = news.remittedOn != null && (!behind || news.status == Status.UNASSIGNED);
        return new StorePayment(
                reference,
                ahead.status,
                barcode,
                paidOn,
                time,
                store,
                ahead.amount,
                payer,
                redated ? news.remittedOn : remittedOn);
    }

    StorePayment with(Status newStatus, @Nullable Party newPayer) {
        return new StorePayment(reference, newStatus, barcode, paidOn, time, store, amount, newPayer, remittedOn);
    }

    /** The billing month on its slip; null if that names none, or is not ours. */
    @Nullable
    YearMonth month() {
        SlipReference slip = SlipReference.in(barcode);
        return payer != null && slip.digitsFor(payer).equals(barcode.reference()) ? slip.month() : null;
    }

    /** It is dated on the day at the till, so no fee or interest falls on the days that the agency takes. */
    Entry entry() {
        return Entry.against(
                Account.BANK,
                EntryKind.TRANSFER_RECEIVED,
                reference,
                requireNonNull(payer),
                paidOn,
                "コンビニ収納",
                amount.negate());
    }
}
