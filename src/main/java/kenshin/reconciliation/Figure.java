package kenshin.reconciliation;

import java.util.EnumSet;
import java.util.List;
import kenshin.core.Coded;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Column;

/** A number in the report. The codes are the columns of the CSV files. */
enum Figure implements Coded {
    READINGS(Unit.COUNT),
    BILLED(Unit.COUNT),
    HELD(Unit.COUNT),
    WAITING(Unit.COUNT),
    REJECTED(Unit.COUNT),
    SUPERSEDED(Unit.COUNT),
    DISCARDED(Unit.COUNT),
    GAPS(Unit.COUNT),
    READ_KWH(Unit.COUNT),
    TIME_BAND_KWH(Unit.COUNT),
    BILLED_KWH(Unit.COUNT),
    SUBSIDISED_KWH(Unit.COUNT),
    BASIC(Unit.SEN),
    ENERGY(Unit.SEN),
    MARKET(Unit.SEN),
    SURCHARGE(Unit.SEN),
    FUEL(Unit.SEN),
    SUBSIDY(Unit.SEN),
    OTHER(Unit.SEN),
    ROUNDING(Unit.SEN),
    LEVY(Unit.SEN),
    TOTAL(Unit.SEN),
    TAX(Unit.SEN),
    REPLACED(Unit.COUNT),
    REPLACED_TOTAL(Unit.SEN),
    COLLECTED(Unit.SEN),
    AT_THE_BANK(Unit.SEN),
    RETURNED(Unit.SEN),
    AWAITING_DEBIT(Unit.SEN),
    AWAITING_TRANSFER(Unit.SEN),
    PAID_BY_TRANSFER(Unit.SEN),
    SET_OFF(Unit.SEN),
    CONTRACTS(Unit.COUNT),
    CONTRACTS_READ(Unit.COUNT),
    CONTRACTS_UNREAD(Unit.COUNT),
    BANK_FILES_ON_DISK(Unit.SEN),
    OTHER_MONTHS_IN_FILES(Unit.SEN),
    LEDGER_RECEIVABLE(Unit.SEN),
    LEDGER_LEVY(Unit.SEN),
    LEDGER_SUBSIDY(Unit.SEN),
    LEDGER_TAX(Unit.SEN),
    OPENING_BALANCE(Unit.SEN),
    POSTED_INVOICE(Unit.SEN),
    POSTED_CREDIT_NOTE(Unit.SEN),
    POSTED_LATE_FEE(Unit.SEN),
    POSTED_ONE_OFF_CHARGE(Unit.SEN),
    POSTED_PENALTY(Unit.SEN),
    POSTED_DEBIT_COLLECTED(Unit.SEN),
    POSTED_TRANSFER_RECEIVED(Unit.SEN),
    POSTED_REFUND(Unit.SEN),
    CLOSING_BALANCE(Unit.SEN),
    COLLECTED_IN_RESULTS(Unit.SEN);

    private enum Unit {
        COUNT,
        SEN
    }

    private final Unit unit;

    Figure(Unit unit) {
        this.unit = unit;
    }

    /** Those before {@link #CONTRACTS}; the others are known for a retailer only. */
    static List<Figure> byReadingDate() {
        return List.copyOf(EnumSet.range(READINGS, SET_OFF));
    }

    static Figure of(Column column) {
        return valueOf(column.name());
    }

    boolean isMoney() {
        return unit == Unit.SEN;
    }

    /** For files. */
    Object plain(long value) {
        return isMoney() ? new Yen(value) : (Object) value;
    }

    /** For people. */
    String grouped(long value) {
        return isMoney() ? new Yen(value).grouped() : Counts.grouped(value);
    }

    Message label() {
        return Message.of("reconciliation.figure." + code());
    }
}
