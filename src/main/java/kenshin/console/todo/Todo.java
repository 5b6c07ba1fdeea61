package kenshin.console.todo;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import kenshin.core.Coded;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is to be done, in words.
 *
 * @param deadline null if it has none
 * @param address of the page on which it is done
 */
@API(status = API.Status.INTERNAL)
public record Todo(Urgency urgency, @Nullable LocalDate deadline, String text, String address) {
    static final Comparator<Todo> MOST_URGENT_FIRST = Comparator.comparing(Todo::urgency)
            .thenComparing(Todo::deadline, Comparator.nullsLast(Comparator.naturalOrder()));
    private static final int DAYS_THAT_ARE_SOON = 7;

    /** The most urgent comes first. */
    public enum Urgency implements Coded {
        LATE,
        TODAY,
        NOW,
        SOON,
        CHECK,
        LATER
    }

    static Todo by(LocalDate deadline, LocalDate today, String text, String address) {
        long days = ChronoUnit.DAYS.between(today, deadline);
        Urgency coming = days <= DAYS_THAT_ARE_SOON ? Urgency.SOON : Urgency.LATER;
        return new Todo(days < 0 ? Urgency.LATE : days == 0 ? Urgency.TODAY : coming, deadline, text, address);
    }

    static Todo now(String text, String address) {
        return new Todo(Urgency.NOW, null, text, address);
    }

    public static Todo check(String text, String address) {
        return new Todo(Urgency.CHECK, null, text, address);
    }

    /** The class of its tag. */
    public String tone() {
        return switch (urgency) {
            case LATE, TODAY, NOW -> "error";
            case SOON, CHECK -> "warning";
            case LATER -> "info";
        };
    }

    public boolean isForOperators() {
        return address.startsWith("/uploads") || address.startsWith("/approvals");
    }
}
