package kenshin.formats.zengin;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import kenshin.core.BadFileException;
import kenshin.core.RecordReader;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads a result in any of the forms in which banks and agencies send one. Every fault is the whole file's, so nothing
 * may be acted on before {@link #next} has returned null.
 */
@API(status = INTERNAL)
public final class ResultReader implements RecordReader<ResultRecord> {
    private final RecordSequence records;
    private final ResultCodes codes;
    private ResultTotals totals = ResultTotals.NONE;

    private ResultReader(RecordSequence records, ResultCodes codes) {
        this.records = records;
        this.codes = codes;
    }

    public static ResultReader open(Path file, ResultCodes codes) {
        return new ResultReader(new RecordSequence(Uncheck.get(() -> EbcdicInput.open(file))), codes);
    }

    /** Whom a result is for, whatever is wrong with its debits; empty if its headers cannot all be read. */
    public static Set<String> consignorsIn(Path file) {
        Set<String> consignors = new HashSet<>();
        try (ResultReader reader = open(file, ResultCodes.STANDARD)) {
            for (RecordBytes record = reader.records.next(); record != null; record = reader.records.next()) {
                if (record.kind() == Header.KIND) {
                    consignors.add(Header.parseOfResult(record).consignorCode());
                }
            }
            return consignors;
        } catch (BadFileException | UncheckedIOException e) {
            return Set.of();
        }
    }

    @Override
    public @Nullable ResultRecord next() {
        RecordBytes record = records.next();
        if (record == null) {
            return null;
        }
        if (record.kind() == Header.KIND) {
            totals = ResultTotals.NONE;
            return Header.parseOfResult(record);
        }
        if (record.kind() == Trailer.KIND) {
            return totals.closedBy(record);
        }
        ResultRecord.Answer answer = Debit.parseOfResult(record, codes);
        totals = totals.plus(answer);
        return answer;
    }

    @Override
    public long line() {
        return records.line();
    }

    @Override
    public void close() {
        records.close();
    }
}
