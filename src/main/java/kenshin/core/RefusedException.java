package kenshin.core;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A request that was turned down before anything was changed: a wrong call, or a wrong configuration. */
public final class RefusedException extends RuntimeException {
    private final String file;
    private final List<Fault> faults;

    public RefusedException(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    public RefusedException(Message reason) {
        this("", List.of(new Fault(Fault.WHOLE_FILE, reason)));
    }

    /** For a file that the request depends on. */
    public RefusedException(String file, List<Fault> faults) {
        super(file + faults);
        this.file = file;
        this.faults = List.copyOf(faults);
    }

    /** One line for each reason. */
    public String text(Language language) {
        return text(message -> message.in(language));
    }

    /** The same, in a front's own wording. */
    @API(status = INTERNAL)
    public String text(Function<Message, String> wording) {
        return faults.stream()
                .map(fault -> (file.isEmpty() ? "" : fault.placeIn(file) + ": ") + wording.apply(fault.message()))
                .collect(Collectors.joining("\n"));
    }
}
