package kenshin.console.login;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Limits failed logins, for each name and for each address. */
final class Throttle {
    static final Duration WINDOW = Duration.ofMinutes(10);
    static final int TRIES_PER_NAME = 5;
    static final int TRIES_PER_ADDRESS = 20;

    private static final int MAX_REMEMBERED = 10_000;

    private final Clock clock;
    private final List<FailedLogin> recent = new ArrayList<>();

    private record FailedLogin(String name, String address, Instant at) {}

    Throttle(Clock clock) {
        this.clock = clock;
    }

    /** Counts the attempt as failed before its password is checked, so that many at once cannot slip through. */
    synchronized boolean admit(String name, String address) {
        Instant now = clock.instant();
        recent.removeIf(attempt -> !attempt.at().plus(WINDOW).isAfter(now));
        if (recent.size() >= MAX_REMEMBERED
                || count(attempt -> attempt.name().equals(name)) >= TRIES_PER_NAME
                || count(attempt -> attempt.address().equals(address)) >= TRIES_PER_ADDRESS) {
            return false;
        }
        recent.add(new FailedLogin(name, address, now));
        return true;
    }

    /** Forgives the user's own slips, but not what was tried from elsewhere or under other names. */
    synchronized void succeeded(String name, String address) {
        recent.removeIf(
                attempt -> attempt.name().equals(name) && attempt.address().equals(address));
    }

    private long count(Predicate<FailedLogin> which) {
        return recent.stream().filter(which).count();
    }
}
