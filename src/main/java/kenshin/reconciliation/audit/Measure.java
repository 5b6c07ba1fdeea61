package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Coded;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Column;
import org.apiguardian.api.API;

/** What a number in the report measures. The codes are the columns of the CSV files. */
@API(status = INTERNAL)
public enum Measure implements Coded {
    READINGS(CountedIn.COUNT),
    BILLED(CountedIn.COUNT),
    HELD(CountedIn.COUNT),
    WAITING(CountedIn.COUNT),
    REJECTED(CountedIn.COUNT),
    SUPERSEDED(CountedIn.COUNT),
    DISCARDED(CountedIn.COUNT),
    GAPS(CountedIn.COUNT),
    READ_KWH(CountedIn.COUNT),
    TIME_BAND_KWH(CountedIn.COUNT),
    BILLED_KWH(CountedIn.COUNT),
    SUBSIDISED_KWH(CountedIn.COUNT),
    BASIC(CountedIn.SEN),
    ENERGY(CountedIn.SEN),
    MARKET(CountedIn.SEN),
    SURCHARGE(CountedIn.SEN),
    FUEL(CountedIn.SEN),
    SUBSIDY(CountedIn.SEN),
    OTHER(CountedIn.SEN),
    ROUNDING(CountedIn.SEN),
    LEVY(CountedIn.SEN),
    TOTAL(CountedIn.SEN),
    TAX(CountedIn.SEN),
    REPLACED(CountedIn.COUNT),
    REPLACED_TOTAL(CountedIn.SEN),
    COLLECTED(CountedIn.SEN),
    AT_THE_BANK(CountedIn.SEN),
    RETURNED(CountedIn.SEN),
    AWAITING_DEBIT(CountedIn.SEN),
    AWAITING_TRANSFER(CountedIn.SEN),
    PAID_BY_TRANSFER(CountedIn.SEN),
    SET_OFF(CountedIn.SEN),
    CONTRACTS(CountedIn.COUNT),
    CONTRACTS_READ(CountedIn.COUNT),
    CONTRACTS_UNREAD(CountedIn.COUNT),
    BANK_FILES_ON_DISK(CountedIn.SEN),
    OTHER_MONTHS_IN_FILES(CountedIn.SEN),
    LEDGER_RECEIVABLE(CountedIn.SEN),
    LEDGER_LEVY(CountedIn.SEN),
    LEDGER_SUBSIDY(CountedIn.SEN),
    LEDGER_TAX(CountedIn.SEN),
    OPENING_BALANCE(CountedIn.SEN),
    POSTED_INVOICE(CountedIn.SEN),
    POSTED_CREDIT_NOTE(CountedIn.SEN),
    POSTED_LATE_FEE(CountedIn.SEN),
    POSTED_ONE_OFF_CHARGE(CountedIn.SEN),
    POSTED_PENALTY(CountedIn.SEN),
    POSTED_DEBIT_COLLECTED(CountedIn.SEN),
    POSTED_TRANSFER_RECEIVED(CountedIn.SEN),
    POSTED_REFUND(CountedIn.SEN),
    CLOSING_BALANCE(CountedIn.SEN),
    COLLECTED_IN_RESULTS(CountedIn.SEN),

    // A new figure comes last, so that no column of a file changes its place.
    WRITTEN_OFF(CountedIn.SEN),
    POSTED_WRITE_OFF(CountedIn.SEN),
    POSTED_RECOVERY(CountedIn.SEN),
    POSTED_WAIVER(CountedIn.SEN),
    POSTED_REVERSAL(CountedIn.SEN),
    JOINED(CountedIn.COUNT),
    POSTED_OPENING(CountedIn.SEN),
    POSTED_LATE_INTEREST(CountedIn.SEN);

    private enum CountedIn {
        COUNT,
        SEN
    }

    private final CountedIn unit;

    Measure(CountedIn unit) {
        this.unit = unit;
    }

    /** The others are known for a retailer only. */
    public static List<Measure> byReadingDate() {
        return Stream.concat(range(READINGS, SET_OFF).stream(), Stream.of(WRITTEN_OFF, JOINED))
                .toList();
    }

    /** Every reading is in exactly one of these. */
    public static List<Measure> outcomes() {
        return Stream.concat(range(BILLED, DISCARDED).stream(), Stream.of(JOINED))
                .toList();
    }

    public static List<Measure> range(Measure first, Measure last) {
        return List.copyOf(EnumSet.range(first, last));
    }

    static Measure of(Column column) {
        return valueOf(column.name());
    }

    boolean isMoney() {
        return unit == CountedIn.SEN;
    }

    /** For files. */
    public Object plain(long value) {
        return isMoney() ? new Yen(value) : (Object) value;
    }

    /** For people. */
    public String grouped(long value) {
        return isMoney() ? new Yen(value).grouped() : Counts.grouped(value);
    }

    public Message label() {
        return Message.of("reconciliation.figure." + code());
    }
}
