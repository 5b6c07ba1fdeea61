package kenshin.formats.zengin;

import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.Payer;
import org.jspecify.annotations.Nullable;

/** 入出金取引明細 (03), for ordinary, current and savings accounts. */
final class StatementLayout implements ReportLayout {
    private static final Field OPENING_SIGN = new Field(114, 1, "貸越区分 (sign)");
    private static final Field OPENING = new Field(116, 14, "取引前残高 (opening balance)");
    private static final Field NUMBER = new Field(2, 8, "照会番号 (inquiry number)");
    private static final Field DIRECTION = new Field(22, 1, "入払区分 (in or out)");
    private static final Field KIND = new Field(23, 2, "取引区分 (kind)");
    private static final Field AMOUNT = new Field(25, 12, "取引金額 (amount)");
    private static final Field PAYER_CODE = new Field(72, 10, "振込依頼人コード (payer code)");
    private static final Field PAYER = new Field(82, 48, "振込依頼人名 (payer)");
    private static final Field SUMMARY = new Field(160, 20, "摘要内容 (summary)");
    private static final Field EDI = new Field(180, 20, "EDI情報 (EDI text)");
    private static final Field COUNT_IN = new Field(2, 6, "入金件数 (count in)");
    private static final Field TOTAL_IN = new Field(8, 13, "入金額合計 (total in)");
    private static final Field COUNT_OUT = new Field(21, 6, "出金件数 (count out)");
    private static final Field TOTAL_OUT = new Field(27, 13, "出金額合計 (total out)");
    private static final Field CLOSING_SIGN = new Field(40, 1, "貸越区分 (sign)");
    private static final Field CLOSING = new Field(41, 14, "取引後残高 (closing balance)");
    private static final Field RECORDS = new Field(55, 7, "データ・レコード件数 (records)");

    @Override
    public BankReport.Form form() {
        return BankReport.Form.STATEMENT;
    }

    @Override
    public Field accountType() {
        return new Field(63, 1, "預金種目 (account type)");
    }

    @Override
    public Field accountNumber() {
        return new Field(64, 10, "口座番号 (account number)");
    }

    @Override
    public Field bookedOn() {
        return new Field(10, 6, "勘定日 (booking date)");
    }

    @Override
    public Field valueOn() {
        return new Field(16, 6, "預入・払出日 (value date)");
    }

    @Override
    public Movement movementOf(RecordBytes record, LocalDate bookedOn, LocalDate valueOn) {
        Yen amount = Yen.of(record.number(AMOUNT));
        if (amount.isZero()) {
            throw record.fault("transfer.no_amount", AMOUNT);
        }
        return new Movement(
                ReportLayout.label(record, NUMBER),
                bookedOn,
                valueOn,
                ReportLayout.label(record, KIND),
                record.code(DIRECTION, "12") == 1 ? amount : amount.negate(),
                new Payer(
                        ReportLayout.label(record, PAYER_CODE),
                        ReportLayout.text(record, PAYER),
                        ReportLayout.text(record, EDI),
                        ReportLayout.text(record, SUMMARY)));
    }

    @Override
    public @Nullable Yen opening(RecordBytes header) {
        return balance(header, OPENING_SIGN, OPENING);
    }

    @Override
    public @Nullable Yen close(RecordBytes trailer, @Nullable Yen opening, List<Movement> movements) {
        LongSummaryStatistics in = ReportLayout.tally(movements, true);
        LongSummaryStatistics out = ReportLayout.tally(movements, false);
        ReportLayout.requireEqual(trailer, COUNT_IN, in.getCount());
        ReportLayout.requireEqual(trailer, TOTAL_IN, in.getSum());
        ReportLayout.requireEqual(trailer, COUNT_OUT, out.getCount());
        ReportLayout.requireEqual(trailer, TOTAL_OUT, out.getSum());
        ReportLayout.requireEqual(trailer, RECORDS, movements.size());
        Yen closing = balance(trailer, CLOSING_SIGN, CLOSING);
        if (opening != null && closing != null) {
            Yen reached = opening.plus(Yen.of(in.getSum() - out.getSum()));
            if (!closing.equals(reached)) {
                throw trailer.fault("zengin.trailer_differs", CLOSING, closing, reached);
            }
        }
        return closing;
    }

    /** A bank that gives no balance leaves it blank, or leaves its sign blank beside zeros. */
    private static @Nullable Yen balance(RecordBytes record, Field sign, Field field) {
        if (record.isBlank(field) || (record.isBlank(sign) && record.number(field) == 0)) {
            return null;
        }
        Yen balance = Yen.of(record.number(field));
        return !record.isBlank(sign) && record.code(sign, "12") == 2 ? balance.negate() : balance;
    }
}
