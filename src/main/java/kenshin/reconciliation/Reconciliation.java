package kenshin.reconciliation;

import java.time.YearMonth;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Checks a month and writes its report. */
@Component
public final class Reconciliation {
    public void reconcile(Run run, YearMonth month) {
        throw new UnsupportedOperationException("reconcile");
    }

    /** The months that have changed since their reports were written. */
    public void reconcileChanged(Run run) {}
}
