package kenshin.crash;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.Location;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Names the moments at which something becomes lasting: a rename, a commit of a transaction that wrote, and a statement
 * outside any transaction. Two that the same code reaches in the same step, having written the same things, are one.
 */
final class Boundaries {
    static final Map<String, List<String>> WATCHED = Map.of(
            "kenshin.store.SafeFiles", List.of("publishAll"),
            "kenshin.store.Database", List.of("updateEach", "insert"),
            "org.springframework.jdbc.core.JdbcTemplate", List.of("update", "batchUpdate"),
            "org.springframework.jdbc.datasource.DataSourceTransactionManager", List.of("doCommit", "doRollback"));

    private static final Pattern TRANSACTION = Pattern.compile(".*\\.Transaction(Template|Interceptor)");
    private static final Pattern PRODUCT = Pattern.compile("kenshin\\.(?!store\\.(Database|SafeFiles|Batch)\\b).*");
    private static final Pattern JOB_REPOSITORY = Pattern.compile(".*\\.batch\\.core\\.repository\\.dao\\..*");
    private static final Pattern JOB_FRAMEWORK =
            Pattern.compile(".*\\.batch\\.core\\.(job|step|launch|partition)\\..*");

    private final Map<ThreadReference, Set<String>> writers = new HashMap<>();

    /** The boundary that a thread in one of the watched methods is about to cross, if it is one. */
    Optional<String> at(ThreadReference thread) throws IncompatibleThreadStateException {
        List<StackFrame> frames = thread.frames();
        List<Location> stack = frames.stream().map(StackFrame::location).toList();
        String method = stack.get(0).method().name();
        if (method.equals("publishAll")) {
            return Optional.of("rename in " + nearest(stack, PRODUCT));
        }
        if (method.equals("doRollback")) {
            writers.remove(thread);
            return Optional.empty();
        }
        if (method.equals("doCommit")) {
            Set<String> written = writers.remove(thread);
            return Optional.ofNullable(written).map(what -> "commit of " + what + " in " + placeOf(frames, stack));
        }
        if (stack.stream().anyMatch(frame -> isIn(frame, TRANSACTION))) {
            stack.stream()
                    .filter(frame -> isIn(frame, PRODUCT) || isIn(frame, JOB_REPOSITORY))
                    .findFirst()
                    .ifPresent(writer -> writers.computeIfAbsent(thread, any -> new TreeSet<>())
                            .add(classOf(writer)));
            return Optional.empty();
        }
        // The template's overloads call each other.
        return stack.get(1).declaringType().equals(stack.get(0).declaringType())
                ? Optional.empty()
                : Optional.of("statement in " + nearest(stack, PRODUCT));
    }

    private static String placeOf(List<StackFrame> frames, List<Location> stack) {
        String step = frames.stream()
                .filter(frame -> classOf(frame.location()).equals("AbstractStep"))
                .findFirst()
                .map(frame -> " step " + nameOf(frame.thisObject()))
                .orElse("");
        return (nearest(stack, PRODUCT) + step + " " + nearest(stack, JOB_FRAMEWORK)).strip();
    }

    private static String nameOf(ObjectReference step) {
        return step.getValue(step.referenceType().fieldByName("name")).toString();
    }

    private static String nearest(List<Location> stack, Pattern types) {
        return stack.stream()
                .filter(frame -> isIn(frame, types))
                .filter(frame -> frame.lineNumber() > 0)
                .findFirst()
                .map(frame -> classOf(frame) + "." + frame.method().name() + ":" + frame.lineNumber())
                .orElse("");
    }

    private static boolean isIn(Location frame, Pattern types) {
        return types.matcher(frame.declaringType().name()).matches();
    }

    private static String classOf(Location frame) {
        String name = frame.declaringType().name();
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
