package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Supplier;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.store.Notice;
import org.apiguardian.api.API;

/** The console's form for one act. A subclass that is a {@code @Component} is found, offered and served. */
@API(status = INTERNAL)
public abstract class ActForm {
    private final Place place;
    private final String key;
    private final int rank;

    /**
     * Says where the form is offered.
     *
     * @param key {@code bundle.name}. Its texts are {@code .title}, {@code .about}, and {@code .FIELD} for each field
     * @param rank the lowest is offered first
     */
    protected ActForm(Place place, String key, int rank) {
        this.place = place;
        this.key = key;
        this.rank = rank;
    }

    /**
     * Adds the fields to the form, and gives the way from their values to the act, which is taken only when all are good.
     * The form is not offered where this throws a {@link RefusedException}, or a choice has nothing to choose from.
     */
    protected abstract Supplier<Act> declare(Form form);

    /** Work that follows the act under the same lock, such as a run. Its notices join the result. */
    protected List<Notice> afterwards(Desk desk, Act act, String reason) {
        return List.of();
    }

    /** As it is in the address. */
    public final String name() {
        return key.substring(key.indexOf('.') + 1).replace('_', '-');
    }

    public final Message title() {
        return text("title");
    }

    public final Message about() {
        return text("about");
    }

    public final String address(String subject) {
        return Place.fill("/forms/" + name() + "?for={subject}", subject);
    }

    final Message text(String name) {
        return Message.of(key + "." + name);
    }

    final Place place() {
        return place;
    }

    final int rank() {
        return rank;
    }
}
