package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Whether a home is a trial (並行稼働) beside another system, and from which billing month it collects. */
@API(status = INTERNAL)
@Component
public record HomeMode(Database database) {
    /** The act of going live: the first billing month that kenshin collects, and the day of the act. */
    public record Launch(YearMonth firstMonth, LocalDate on) {}

    public boolean isTrial() {
        return database.number("select count(*) from home_mode where trial") > 0;
    }

    /** Whether another system was collecting on that day, so that nothing was overdue here. */
    public boolean wasTrialOn(LocalDate day) {
        return isTrial() || launch().filter(launch -> day.isBefore(launch.on())).isPresent();
    }

    /** The latest; it outlasts a return to trial, as the invoices that it set aside do. */
    public Optional<Launch> launch() {
        return database.find(
                "select * from home_mode where first_month is not null",
                row -> new Launch(row.month("first_month"), row.date("live_on")));
    }

    public void startTrial() {
        if (database.update("update home_mode set trial = true") == 0) {
            database.update("insert into home_mode (only_row, trial) values (1, true)");
        }
    }

    public void goLive(Launch launch) {
        database.update("delete from home_mode");
        database.update(
                "insert into home_mode (only_row, trial, first_month, live_on) values (1, false, ?, ?)",
                launch.firstMonth(),
                launch.on());
    }
}
