package kenshin.formats.zengin;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.util.function.Function;
import kenshin.core.BankAccount;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;

/**
 * Writes a file of one group. Only {@link #finish} writes the trailer, so a file that was abandoned can never pass for
 * a whole one. The stream stays the caller's to close.
 */
public final class ZenginWriter {
    /** The trailer's count has six digits. */
    public static final int MAX_RECORDS = 999_999;

    static final char END_KIND = '9';

    private static final byte[] CRLF = {'\r', '\n'};

    private final OutputStream out;
    private final boolean lineEnds;
    private final boolean request;
    private final Function<BankAccount, BranchName> names;
    private Trailer sum = Trailer.EMPTY;
    private boolean finished;

    private ZenginWriter(
            OutputStream out,
            Header header,
            boolean lineEnds,
            boolean request,
            Function<BankAccount, BranchName> names) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.lineEnds = lineEnds;
        this.request = request;
        this.names = names;
        RecordBytes record = header.format();
        names.apply(header.account()).putIntoHeader(record);
        emit(record);
    }

    /** What a consignor sends to its bank. */
    public static ZenginWriter request(OutputStream out, Header header, boolean lineEnds) {
        return request(out, header, lineEnds, account -> BranchName.UNKNOWN);
    }

    /** The same, with the names of banks and branches. */
    @API(status = API.Status.INTERNAL)
    public static ZenginWriter request(
            OutputStream out, Header header, boolean lineEnds, Function<BankAccount, BranchName> names) {
        return new ZenginWriter(out, header, lineEnds, true, names);
    }

    /** What a bank would send back. */
    public static ZenginWriter result(OutputStream out, Header header, boolean lineEnds) {
        return new ZenginWriter(out, header, lineEnds, false, account -> BranchName.UNKNOWN);
    }

    /** Throws IllegalArgumentException, having written nothing, if the debit does not fit its record or the trailer. */
    public void write(Debit debit) {
        requireUnfinished();
        if (request && debit.result() != ResultCode.COLLECTED) {
            throw new IllegalArgumentException("A request cannot carry the result " + debit.result());
        }
        RecordBytes record = debit.format();
        names.apply(debit.account()).putIntoData(record);
        Trailer next = sum.plus(debit);
        if (next.count() > MAX_RECORDS || next.yen() > Trailer.MAX_YEN) {
            throw new IllegalArgumentException(next.count() + " debits of " + next.yen() + " yen do not fit one file");
        }
        emit(record);
        sum = next;
    }

    /** Writes the trailer and the end record, and flushes. */
    public Trailer finish() {
        requireUnfinished();
        finished = true;
        Trailer trailer = request ? sum.asRequest() : sum;
        emit(trailer.format());
        emit(RecordBytes.blank(END_KIND));
        Uncheck.run(out::flush);
        return trailer;
    }

    private void requireUnfinished() {
        if (finished) {
            throw new IllegalStateException("The file is already finished");
        }
    }

    private void emit(RecordBytes record) {
        emit(out, record, lineEnds);
    }

    static void emit(OutputStream out, RecordBytes record, boolean lineEnds) {
        Uncheck.run(() -> out.write(record.bytes()));
        if (lineEnds) {
            Uncheck.run(() -> out.write(CRLF));
        }
    }
}
