package kenshin.core;

import java.util.List;
import java.util.stream.Collectors;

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
        return faults.stream()
                .map(fault -> (file.isEmpty() ? "" : fault.placeIn(file) + ": ")
                        + fault.message().in(language))
                .collect(Collectors.joining("\n"));
    }
}
