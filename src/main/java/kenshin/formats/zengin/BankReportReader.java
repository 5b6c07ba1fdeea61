package kenshin.formats.zengin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kenshin.core.Counts;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads Zengin 01 and 03 files, a proved report at a time. Every fault is the whole file's, so nothing may be committed
 * before {@link #next} has returned null.
 */
@API(status = API.Status.INTERNAL)
public final class BankReportReader implements RecordReader<BankReport> {
    /** A report is held in memory while it is set against the lines that are known. */
    static final int MAX_LINES = 100_000;

    private static final int MAX_YEARS_OF_A_PERIOD = 3;
    private static final int MAX_DAYS_FROM_BOOKING = 92;
    private static final Field TYPE = new Field(2, 2, "種別コード (file type)");
    private static final Field MADE = new Field(5, 6, "作成日 (date made)");
    private static final Field FROM = new Field(11, 6, "勘定日(自) (first day)");
    private static final Field TO = new Field(17, 6, "勘定日(至) (last day)");
    private static final Field BANK = new Field(23, 4, "銀行コード (bank code)");
    private static final Field BRANCH = new Field(42, 3, "支店コード (branch code)");
    private static final Map<String, ReportLayout> LAYOUTS =
            Map.of("01", new NoticeLayout(), "03", new StatementLayout());

    private final RecordSequence records;
    private final LocalDate today;
    private long line;

    BankReportReader(InputStream in, LocalDate today) {
        this.records = new RecordSequence(in, ReportLayout.LENGTH);
        this.today = today;
    }

    /** The business date tells an era's years from Western ones. */
    public static BankReportReader open(Path file, LocalDate today) {
        return new BankReportReader(Uncheck.get(() -> EbcdicInput.open(file)), today);
    }

    /** Whether the file starts as a 01 or a 03 file does. */
    public static boolean recognises(Path file) {
        try (InputStream in = EbcdicInput.open(file)) {
            return new String(in.readNBytes(3), StandardCharsets.US_ASCII).matches("10[13]");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public @Nullable BankReport next() {
        RecordBytes header = records.next();
        if (header == null) {
            return null;
        }
        line = header.recordNumber();
        ReportLayout layout = LAYOUTS.get(header.digits(TYPE));
        if (layout == null) {
            throw header.fault("transfer.other_type", TYPE, header.digits(TYPE));
        }
        OwnAccount account = accountOf(header, layout);
        ReportDates dates = ReportDates.of(header, MADE, today);
        LocalDate made = dates.read(header, MADE, LocalDate.MIN, LocalDate.MAX);
        LocalDate from =
                dates.read(header, FROM, made.minusYears(MAX_YEARS_OF_A_PERIOD), made.plusDays(MAX_DAYS_FROM_BOOKING));
        LocalDate to = dates.read(header, TO, from, made.plusDays(MAX_DAYS_FROM_BOOKING));
        Yen opening = layout.opening(header);
        List<Movement> movements = new ArrayList<>();
        RecordBytes record = requireNonNull(records.next());
        for (; record.kind() != Trailer.KIND; record = requireNonNull(records.next())) {
            if (movements.size() == MAX_LINES) {
                throw record.fault("transfer.too_many_lines", Counts.grouped(MAX_LINES));
            }
            LocalDate booked = dates.read(record, layout.bookedOn(), from, to);
            LocalDate value = ReportLayout.label(record, layout.valueOn()).isEmpty()
                    ? booked
                    : dates.read(
                            record,
                            layout.valueOn(),
                            booked.minusDays(MAX_DAYS_FROM_BOOKING),
                            booked.plusDays(MAX_DAYS_FROM_BOOKING));
            movements.add(layout.movementOf(record, booked, value));
        }
        return new BankReport(
                layout.form(),
                line,
                account,
                made,
                from,
                to,
                opening,
                layout.close(record, opening, movements),
                movements);
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() {
        records.close();
    }

    private static OwnAccount accountOf(RecordBytes header, ReportLayout layout) {
        if (header.text(layout.accountType()).matches("[567]")) {
            throw header.fault("transfer.time_deposit", layout.accountType(), header.text(layout.accountType()));
        }
        return new OwnAccount(
                header.digits(BANK),
                header.digits(BRANCH),
                header.code(layout.accountType(), "12349"),
                header.digits(layout.accountNumber()).replaceFirst("^0+(?=[0-9]{7})", ""));
    }
}
