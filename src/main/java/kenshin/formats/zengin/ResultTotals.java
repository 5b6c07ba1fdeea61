package kenshin.formats.zengin;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A result's trailer, beside the sums of the records that its group lists. */
@API(status = INTERNAL)
public record ResultTotals(Trailer stated, Sum collected, Sum failed, Sum unknown) implements ResultRecord {
    static final ResultTotals NONE = new ResultTotals(Trailer.EMPTY, Sum.ZERO, Sum.ZERO, Sum.ZERO);

    /** Some debits, and their amount. */
    public record Sum(long count, long yen) {
        public static final Sum ZERO = new Sum(0, 0);

        public Sum plus(Sum other) {
            return new Sum(count + other.count, yen + other.yen);
        }

        Sum minus(Sum other) {
            return new Sum(count - other.count, yen - other.yen);
        }
    }

    public Sum listed() {
        return collected.plus(failed).plus(unknown);
    }

    /** Neither a record nor a figure. */
    public boolean isEmpty() {
        return equals(NONE);
    }

    /** Only its trailer tells a request from a result in which everything was collected. */
    public boolean isRequest() {
        return stated.isRequest() && collected.count > 0 && collected.equals(listed());
    }

    /** Whether the trailer counts the listed records, and no others. */
    public boolean isOfListedAlone() {
        return statedTotal().equals(listed()) && splitsInto(collected);
    }

    /** Whether it accounts for a whole request: each debit is listed, or the trailer proves the rest collected. */
    public boolean accountsFor(Sum request) {
        Sum rest = request.minus(listed());
        return (rest.equals(Sum.ZERO) || (rest.count > 0 && collected.count == 0))
                && (statedTotal().equals(request) || statedTotal().equals(listed()))
                && splitsInto(collected.plus(rest));
    }

    ResultTotals plus(ResultRecord.Answer answer) {
        Sum one = new Sum(1, answer.yen());
        if (answer.result() == null) {
            return new ResultTotals(stated, collected, failed, unknown.plus(one));
        }
        return answer.result() == ResultCode.COLLECTED
                ? new ResultTotals(stated, collected.plus(one), failed, unknown)
                : new ResultTotals(stated, collected, failed.plus(one), unknown);
    }

    /** A group that lists a collected debit must list all. Of any other, only its request can tell. */
    ResultTotals closedBy(RecordBytes trailer) {
        ResultTotals totals = new ResultTotals(Trailer.statedIn(trailer), collected, failed, unknown);
        if (collected.count > 0 && !totals.isOfListedAlone()) {
            Sum all = listed();
            totals.stated.requireToBe(
                    new Trailer(
                            (int) all.count,
                            all.yen,
                            (int) collected.count,
                            collected.yen,
                            (int) failed.count,
                            failed.yen),
                    trailer);
            if (!totals.isRequest()) {
                throw trailer.fault("zengin.no_result_totals");
            }
        }
        return totals;
    }

    private Sum statedTotal() {
        return new Sum(stated.count(), stated.yen());
    }

    /** The layout has no place for what is not yet known, so it may be counted on either side or on neither. */
    private boolean splitsInto(Sum allCollected) {
        Sum moreCollected = new Sum(stated.collectedCount(), stated.collectedYen()).minus(allCollected);
        Sum moreFailed = new Sum(stated.failedCount(), stated.failedYen()).minus(failed);
        return (moreCollected.equals(Sum.ZERO) && (moreFailed.equals(Sum.ZERO) || moreFailed.equals(unknown)))
                || (moreCollected.equals(unknown) && moreFailed.equals(Sum.ZERO));
    }
}
