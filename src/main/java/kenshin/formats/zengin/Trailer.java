package kenshin.formats.zengin;

/** A group's totals (トレーラー・レコード). The last four figures are the bank's, and are zero in a request. */
public record Trailer(int count, long yen, int collectedCount, long collectedYen, int failedCount, long failedYen)
        implements ZenginRecord {
    static final char KIND = '8';
    static final Trailer EMPTY = new Trailer(0, 0, 0, 0, 0, 0);
    static final long MAX_YEN = 999_999_999_999L;

    private static final Field COUNT = new Field(2, 6, "合計件数 (count)");
    private static final Field TOTAL = new Field(8, 12, "合計金額 (total)");
    private static final Field COLLECTED_COUNT = new Field(20, 6, "振替済件数 (collected count)");
    private static final Field COLLECTED_TOTAL = new Field(26, 12, "振替済金額 (collected amount)");
    private static final Field FAILED_COUNT = new Field(38, 6, "振替不能件数 (failed count)");
    private static final Field FAILED_TOTAL = new Field(44, 12, "振替不能金額 (failed amount)");

    /** Only this tells a request from a result in which everything was collected. */
    public boolean isRequest() {
        return collectedCount == 0 && collectedYen == 0 && failedCount == 0 && failedYen == 0;
    }

    /** Reads a trailer, which must agree with the sum of the debits before it. */
    static Trailer parse(RecordBytes record, Trailer sum) {
        Trailer stated = statedIn(record);
        stated.requireToBe(sum, record);
        return stated;
    }

    /** A blank figure reads as zero, and like any other must then agree with the records. */
    static Trailer statedIn(RecordBytes record) {
        return new Trailer(
                (int) figure(record, COUNT),
                figure(record, TOTAL),
                (int) figure(record, COLLECTED_COUNT),
                figure(record, COLLECTED_TOTAL),
                (int) figure(record, FAILED_COUNT),
                figure(record, FAILED_TOTAL));
    }

    void requireToBe(Trailer sum, RecordBytes record) {
        expect(record, COUNT, sum.count);
        expect(record, TOTAL, sum.yen);
        if (!isRequest()) {
            expect(record, COLLECTED_COUNT, sum.collectedCount);
            expect(record, COLLECTED_TOTAL, sum.collectedYen);
            expect(record, FAILED_COUNT, sum.failedCount);
            expect(record, FAILED_TOTAL, sum.failedYen);
        } else if (sum.failedCount > 0) {
            throw record.fault("zengin.request_with_failures", FAILED_COUNT, sum.failedCount);
        }
    }

    RecordBytes format() {
        RecordBytes record = RecordBytes.blank(KIND);
        record.putNumber(COUNT, count);
        record.putNumber(TOTAL, yen);
        record.putNumber(COLLECTED_COUNT, collectedCount);
        record.putNumber(COLLECTED_TOTAL, collectedYen);
        record.putNumber(FAILED_COUNT, failedCount);
        record.putNumber(FAILED_TOTAL, failedYen);
        return record;
    }

    Trailer plus(Debit debit) {
        long amount = debit.yen();
        return debit.result() == ResultCode.COLLECTED
                ? new Trailer(
                        count + 1, yen + amount, collectedCount + 1, collectedYen + amount, failedCount, failedYen)
                : new Trailer(
                        count + 1, yen + amount, collectedCount, collectedYen, failedCount + 1, failedYen + amount);
    }

    Trailer asRequest() {
        return new Trailer(count, yen, 0, 0, 0, 0);
    }

    private static long figure(RecordBytes record, Field field) {
        return record.isBlank(field) ? 0 : record.number(field);
    }

    private static void expect(RecordBytes record, Field field, long sum) {
        if (figure(record, field) != sum) {
            throw record.fault("zengin.trailer_differs", field, figure(record, field), sum);
        }
    }
}
