package kenshin.nightly;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** One run as it is stored. A run that is resumed keeps its number. */
public record RunRecord(
        long id,
        Task task,
        LocalDate businessDate,
        String operator,
        Instant startedAt,
        @Nullable Instant endedAt,
        Status status,
        @Nullable Message failure) {

    /** How a run stands. */
    public enum Status implements Coded {
        RUNNING,
        DONE,
        /** Done, with records held or rejected. */
        HELD,
        FAILED,
        /** Its process ended, or lost the database, before it could say so. */
        KILLED,
        /** It did not finish, but a later run has done its work. */
        SUPERSEDED;

        public boolean canBeResumed() {
            return this == FAILED || this == KILLED;
        }

        public Message label() {
            return Message.of("nightly.status." + code());
        }
    }

    static RunRecord of(Row row) {
        Map<String, String> options =
                JsonMapper.shared().readValue(row.text("arguments"), new TypeReference<Map<String, String>>() {});
        return new RunRecord(
                row.number("run_id"),
                new Task(row.code("command", Task.Command.class), options),
                row.date("business_date"),
                row.text("operator"),
                row.instant("started_at"),
                row.instantOrNull("ended_at"),
                row.code("status", Status.class),
                row.textOrNull("failure") == null ? null : row.message("failure"));
    }

    boolean writesBankFiles() {
        return task.command() == Task.Command.NIGHTLY || task.command() == Task.Command.DEBIT;
    }

    RunRecord killed() {
        return new RunRecord(id, task, businessDate, operator, startedAt, endedAt, Status.KILLED, failure);
    }
}
