package kenshin.crash;

import static java.nio.file.StandardOpenOption.WRITE;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Result;
import kenshin.crash.Debugger.Side;

/**
 * A kill as the database sees it, at a fraction of a real one's cost: from one side of a commit on, nothing more reaches the
 * database, and what was open is rolled back. The process's own clean-up still runs, so real kills are needed as well.
 */
final class DyingDriver {
    private static final Pattern WRITE =
            Pattern.compile("(?is)\\s*(?:insert into|update|delete from|merge into) (\\w+).*");

    private final Function<String, Optional<Side>> choice;
    private volatile String place;

    private DyingDriver(Function<String, Optional<Side>> choice) {
        this.choice = choice;
    }

    /** The choice is asked at each commit of something written, which is named by its tables. */
    static Debugger.Ending run(Installation kenshin, String command, Function<String, Optional<Side>> choice)
            throws SQLException {
        return run(kenshin, () -> kenshin.run(command), choice);
    }

    static Debugger.Ending run(Installation kenshin, Supplier<Result> work, Function<String, Optional<Side>> choice)
            throws SQLException {
        DyingDriver dying = new DyingDriver(choice);
        Driver real = DriverManager.getDriver(kenshin.kind() == DatabaseKind.H2 ? "jdbc:h2:" : "jdbc:postgresql:");
        Driver wrapper = proxy(Driver.class, (proxy, method, arguments) -> {
            Object result = call(real, method, arguments);
            return result instanceof Connection connection ? dying.watched(connection) : result;
        });
        DriverManager.deregisterDriver(real);
        DriverManager.registerDriver(wrapper);
        try {
            Result result = work.get();
            return new Debugger.Ending(result, dying.place);
        } finally {
            DriverManager.deregisterDriver(wrapper);
            DriverManager.registerDriver(real);
        }
    }

    private Connection watched(Connection real) {
        Set<String> written = new TreeSet<>();
        return proxy(Connection.class, (proxy, method, arguments) -> {
            if (method.getName().equals("commit")) {
                return crossing(written, real, method, arguments);
            }
            if (method.getName().equals("rollback") || (place != null && !real.isClosed() && !real.getAutoCommit())) {
                written.clear();
                real.rollback();
            }
            Object result = call(real, method, arguments);
            String prepared = method.getName().equals("prepareStatement") ? (String) arguments[0] : "";
            return result instanceof Statement
                    ? watched(result, method.getReturnType(), prepared, real, written)
                    : result;
        });
    }

    private Object watched(Object statement, Class<?> type, String prepared, Connection real, Set<String> written) {
        return proxy(type, (proxy, method, arguments) -> {
            Matcher write = WRITE.matcher(prepared);
            if (!method.getName().startsWith("execute") || !write.matches()) {
                return call(statement, method, arguments);
            }
            written.add(write.group(1).toLowerCase(Locale.ROOT));
            return real.getAutoCommit()
                    ? crossing(written, statement, method, arguments)
                    : call(statement, method, arguments);
        });
    }

    private synchronized Object crossing(Set<String> written, Object target, Method method, Object[] arguments)
            throws Throwable {
        String boundary = "the commit of " + written;
        Side side = place != null || written.isEmpty()
                ? null
                : choice.apply(boundary).orElse(null);
        written.clear();
        boolean reaches = place == null && side != Side.BEFORE;
        Object result = reaches ? call(target, method, arguments) : null;
        if (side != null) {
            place = side.name().toLowerCase(Locale.ROOT) + " " + boundary;
        }
        if (place != null) {
            throw new SQLException("The test pulled the plug");
        }
        return result;
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(DyingDriver.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
