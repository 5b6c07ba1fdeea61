package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import kenshin.core.Language;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Which kinds of act need a second person in the console, and the requests that wait for one. */
@API(status = INTERNAL)
@Component
public record Approvals(Database database) {
    /**
     * An act that waits. Its row goes when it is decided, and the audit trail tells the rest.
     *
     * @param answers what was entered in the form, which may hold an account number
     * @param seal of the effect that the asker saw, in their language
     */
    public record Request(
            String id,
            String form,
            String subject,
            String answers,
            String seal,
            Language language,
            String asker,
            LocalDate askedOn,
            String reason) {
        static Request of(Row row) {
            return new Request(
                    row.text("request_id"),
                    row.text("form"),
                    row.text("subject"),
                    row.text("answers"),
                    row.text("seal"),
                    row.code("lang", Language.class),
                    row.text("asker"),
                    row.date("asked_on"),
                    row.text("reason"));
        }

        @Override
        public String toString() {
            return form + " " + subject;
        }
    }

    public List<String> kindsInForce() {
        return database.list("select kind from second_person order by kind", row -> row.text("kind"));
    }

    public void requireFor(List<String> kinds) {
        database.update("delete from second_person");
        kinds.forEach(kind -> database.update("insert into second_person (kind) values (?)", kind));
    }

    /** Oldest first. */
    public List<Request> waiting() {
        return database.list("select * from approval_request order by asked_on, subject, request_id", Request::of);
    }

    public long countWaiting() {
        return database.number("select count(*) from approval_request");
    }

    public Optional<Request> find(String id) {
        return database.find("select * from approval_request where request_id = ?", Request::of, id);
    }

    public void add(Request request) {
        database.update(
                "insert into approval_request (request_id, form, subject, answers, seal, lang, asker, asked_on, reason) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                request.id(),
                request.form(),
                request.subject(),
                request.answers(),
                request.seal(),
                request.language(),
                request.asker(),
                request.askedOn(),
                request.reason());
    }

    public void remove(Request request) {
        database.update("delete from approval_request where request_id = ?", request.id());
    }
}
