package kenshin.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import kenshin.core.Message;

/** Says why a run failed in words that an operator can act on. */
public final class Failures {
    /** Seven digits on their own could be an account number. The log hides them by the same pattern. */
    public static final String ACCOUNT_NUMBER = "(?<![0-9A-Za-z])[0-9]{7}(?![0-9])";

    private static final Pattern ACCOUNT = Pattern.compile(ACCOUNT_NUMBER);
    private static final String LOCK_TIMED_OUT = "55P03";

    /** SQLSTATE classes: connection, login, unknown database, and a server that is shutting down. */
    private static final Pattern UNREACHABLE = Pattern.compile("08...|28...|3D000|57P0.");

    private Failures() {}

    public static Message describe(Throwable failure) {
        return JobFailedException.find(failure, ExplainedFailure.class)
                .map(ExplainedFailure::explanation)
                .orElseGet(() -> diagnose(failure));
    }

    private static Message diagnose(Throwable failure) {
        Throwable root = failure;
        boolean rowLocked = false;
        boolean unreachable = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            root = cause;
            String state = cause instanceof SQLException sql ? Objects.toString(sql.getSQLState(), "") : "";
            rowLocked |= state.equals(LOCK_TIMED_OUT);
            unreachable |= UNREACHABLE.matcher(state).matches();
        }
        String detail = detailOf(root);
        if (FullDisk.isCauseOf(failure)) {
            return Message.of("store.disk_full");
        }
        if (rowLocked) {
            return Message.of("store.row_locked");
        }
        if (unreachable) {
            return Message.of("store.database_unreachable", detail);
        }
        if (root instanceof AccessDeniedException) {
            return Message.of("store.access_denied", detail);
        }
        return root instanceof IOException
                ? Message.of("store.io_failure", detail)
                : Message.of("store.unexpected", detail);
    }

    /** Whether the database or the JVM gave way, as opposed to something about the data in hand (SQLSTATE 22). */
    public static boolean isOfTheSystem(Throwable failure) {
        return failure.getCause() == null
                || JobFailedException.find(failure, Error.class).isPresent()
                || JobFailedException.find(failure, SQLException.class)
                        .filter(sql -> !Objects.toString(sql.getSQLState(), "").startsWith("22"))
                        .isPresent();
    }

    private static String detailOf(Throwable root) {
        String text = Objects.toString(root.getMessage(), root.getClass().getSimpleName());
        return ACCOUNT.matcher(text.lines().findFirst().orElse("")).replaceAll("*******");
    }
}
