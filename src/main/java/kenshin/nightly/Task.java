package kenshin.nightly;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.billing.Rebilling;
import kenshin.collection.DebitDay;
import kenshin.core.Coded;
import kenshin.store.Audit;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a run was asked to do. It is stored with the run, so that {@code rerun} can do the same again.
 *
 * @param options named as on the command line; a flag has the empty text
 */
public record Task(Command command, Map<String, String> options) {
    /** The commands that are recorded as runs. */
    public enum Command implements Coded {
        IMPORT,
        BILL,
        DEBIT,
        RECONCILE,
        NIGHTLY,
        REBILL,
        DOCUMENTS
    }

    public Task {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public static Task importing(Path input) {
        return of(Command.IMPORT).with("input", input.toAbsolutePath().normalize());
    }

    public static Task bill(@Nullable LocalDate readingDate) {
        return of(Command.BILL).with("reading-date", readingDate);
    }

    public static Task debit(LocalDate date) {
        return of(Command.DEBIT).with("date", date);
    }

    /** Writes the date's files though input that could change them has not been taken in. */
    @API(status = INTERNAL)
    public static Task debitAnyway(LocalDate date, String reason) {
        return debit(date).withFlag("anyway", true).with("reason", Audit.requireReason(reason));
    }

    /** Writes the files of a date that a rebuild has opened again, and no other retailer's. */
    @API(status = INTERNAL)
    public static Task rebuild(DebitDay day, boolean anyway, String reason) {
        return debit(day.date())
                .with("rebuild", day.retailerId())
                .withFlag("anyway", anyway)
                .with("reason", Audit.requireReason(reason));
    }

    public static Task reconcile(YearMonth month) {
        return of(Command.RECONCILE).with("month", month);
    }

    public static Task documents(Map<String, String> options) {
        return new Task(Command.DOCUMENTS, options);
    }

    public static Task nightly(Path input, boolean allowEarlierDate) {
        return of(Command.NIGHTLY)
                .with("input", input.toAbsolutePath().normalize())
                .withFlag("allow-earlier-date", allowEarlierDate);
    }

    public static Task rebill(Rebilling.Request request, String reason) {
        return of(Command.REBILL)
                .with("month", request.month())
                .with("contract", request.contractId())
                .withFlag("lift-limits", request.liftLimits())
                .withFlag("reissue", request.reissue())
                .withFlag("despite-credit", request.despiteCredit())
                .with("reason", Audit.requireReason(reason));
    }

    /** As it would be typed, without the program's name. */
    public String commandLine() {
        return command.code()
                + options.entrySet().stream()
                        .map(option -> " --" + option.getKey()
                                + (option.getValue().isEmpty() ? "" : " " + quoted(option.getValue())))
                        .collect(Collectors.joining());
    }

    /** For a POSIX shell. */
    public static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_./:@%+=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Whether this task, run to its end, does all that an earlier one left undone. */
    boolean covers(Task earlier) {
        if (command == Command.NIGHTLY) {
            return earlier.command == Command.BILL || option("input").equals(earlier.options.get("input"));
        }
        if (command == Command.REBILL && earlier.command == Command.REBILL) {
            String contractId = rebillRequest().contractId();
            return month().equals(earlier.month())
                    && (contractId == null
                            || contractId.equals(earlier.rebillRequest().contractId()));
        }
        return equals(earlier);
    }

    boolean posts() {
        return command != Command.RECONCILE && command != Command.DOCUMENTS;
    }

    Path input() {
        return Path.of(option("input"));
    }

    boolean allowsEarlierDate() {
        return options.containsKey("allow-earlier-date");
    }

    @Nullable
    LocalDate readingDate() {
        return options.containsKey("reading-date") ? LocalDate.parse(option("reading-date")) : null;
    }

    LocalDate debitDate() {
        return LocalDate.parse(option("date"));
    }

    @Nullable
    String reasonToDebitAnyway() {
        return options.containsKey("anyway") ? reason() : null;
    }

    @Nullable
    String rebuiltRetailer() {
        return options.get("rebuild");
    }

    Rebilling.Request rebillRequest() {
        return new Rebilling.Request(
                month(),
                options.get("contract"),
                options.containsKey("lift-limits"),
                options.containsKey("reissue"),
                options.containsKey("despite-credit"));
    }

    String reason() {
        return option("reason");
    }

    YearMonth month() {
        return YearMonth.parse(option("month"));
    }

    private String option(String name) {
        return Objects.requireNonNull(options.get(name), name);
    }

    private static Task of(Command command) {
        return new Task(command, Map.of());
    }

    private Task with(String name, @Nullable Object value) {
        Map<String, String> more = new TreeMap<>(options);
        if (value != null) {
            more.put(name, value.toString());
        }
        return new Task(command, more);
    }

    private Task withFlag(String name, boolean set) {
        return with(name, set ? "" : null);
    }
}
