package kenshin.formats.zengin;

import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.Payer;
import org.jspecify.annotations.Nullable;

/** 振込入金通知 (01), in its forms A and B. */
final class NoticeLayout implements ReportLayout {
    private static final Field NUMBER = new Field(2, 6, "照会番号 (inquiry number)");
    private static final Field AMOUNT = new Field(20, 10, "金額 (amount)");
    private static final Field PAYER_CODE = new Field(40, 10, "振込依頼人コード (payer code)");
    private static final Field PAYER = new Field(50, 48, "振込依頼人名 (payer)");
    private static final Field CANCELS = new Field(128, 1, "取消区分 (cancellation)");
    private static final Field BOTH_LONG_AMOUNTS = new Field(129, 24, "金額(2) (long amounts)");
    private static final Field LONG_AMOUNT = new Field(129, 12, "金額(2) (long amount)");
    /** Covers the place of both forms, for a form B that leaves its long amounts blank. */
    private static final Field EDI_A = new Field(129, 44, "EDI情報 (EDI text)");

    private static final Field EDI_B = new Field(153, 20, "EDI情報 (EDI text)");
    private static final Field COUNT = new Field(2, 6, "振込合計件数 (count)");
    private static final Field TOTAL = new Field(8, 12, "振込合計金額 (total)");
    private static final Field CANCELLED_COUNT = new Field(20, 6, "取消合計件数 (cancelled count)");
    private static final Field CANCELLED_TOTAL = new Field(26, 12, "取消合計金額 (cancelled total)");

    @Override
    public BankReport.Form form() {
        return BankReport.Form.NOTICE;
    }

    @Override
    public Field accountType() {
        return new Field(60, 1, "預金種目 (account type)");
    }

    @Override
    public Field accountNumber() {
        return new Field(61, 7, "口座番号 (account number)");
    }

    @Override
    public Field bookedOn() {
        return new Field(8, 6, "勘定日 (booking date)");
    }

    @Override
    public Field valueOn() {
        return new Field(14, 6, "起算日 (value date)");
    }

    @Override
    public Movement movementOf(RecordBytes record, LocalDate bookedOn, LocalDate valueOn) {
        boolean formB = record.text(BOTH_LONG_AMOUNTS).matches("[0-9]{24}");
        long yen = record.number(AMOUNT);
        long longYen = formB ? record.number(LONG_AMOUNT) : 0;
        if (yen != 0 && longYen != 0 && yen != longYen) {
            throw record.fault("transfer.two_amounts", AMOUNT, LONG_AMOUNT);
        }
        if (yen == 0 && longYen == 0) {
            throw record.fault("transfer.no_amount", AMOUNT);
        }
        Yen amount = Yen.of(Math.max(yen, longYen));
        boolean cancels = !record.isBlank(CANCELS) && record.code(CANCELS, "01") == 1;
        return new Movement(
                ReportLayout.label(record, NUMBER),
                bookedOn,
                valueOn,
                cancels ? Movement.CORRECTION : Movement.TRANSFER,
                cancels ? amount.negate() : amount,
                new Payer(
                        ReportLayout.label(record, PAYER_CODE),
                        ReportLayout.text(record, PAYER),
                        ReportLayout.text(record, formB ? EDI_B : EDI_A),
                        ""));
    }

    @Override
    public @Nullable Yen opening(RecordBytes header) {
        return null;
    }

    /** Banks differ on whether the count and the total include cancellations. The count tells which it is. */
    @Override
    public @Nullable Yen close(RecordBytes trailer, @Nullable Yen opening, List<Movement> movements) {
        LongSummaryStatistics received = ReportLayout.tally(movements, true);
        LongSummaryStatistics cancelled = ReportLayout.tally(movements, false);
        boolean included = trailer.number(COUNT) == movements.size();
        ReportLayout.requireEqual(trailer, COUNT, included ? movements.size() : received.getCount());
        ReportLayout.requireEqual(trailer, TOTAL, received.getSum() + (included ? cancelled.getSum() : 0));
        if (!trailer.isBlank(CANCELLED_COUNT)) {
            ReportLayout.requireEqual(trailer, CANCELLED_COUNT, cancelled.getCount());
        }
        if (!trailer.isBlank(CANCELLED_TOTAL)) {
            ReportLayout.requireEqual(trailer, CANCELLED_TOTAL, cancelled.getSum());
        }
        return null;
    }
}
