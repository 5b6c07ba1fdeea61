package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.core.Coded;
import kenshin.core.Fault;
import kenshin.core.RefusedException;
import kenshin.store.Home;
import kenshin.store.SafeFiles;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Who may log in: one line each in a file of the home, so that logging in needs no database. Every call reads it anew. */
public final class Users {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");
    private static final Pattern LINE = Pattern.compile("([^:]+):(viewer|operator):(\\{bcrypt}\\S+)");
    private static final int MIN_PASSWORD_CHARS = 12;

    /** bcrypt reads no further. */
    private static final int MAX_PASSWORD_BYTES = 72;

    private static final PasswordEncoder HASHES = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    private final Path file;

    /** A user as the file has them. A session lasts only while its user stays exactly the same. */
    public record User(String name, Role role, String hash) {
        public boolean operates() {
            return role == Role.OPERATOR;
        }

        /** Without the hash, which must reach no log. */
        @Override
        public String toString() {
            return name;
        }
    }

    public Users(Home home) {
        this.file = home.users();
    }

    /** In order of name. */
    public List<User> list() {
        return List.copyOf(read().values());
    }

    /** The password is asked for only once the name is known to be good. */
    public void add(String name, Role role, Supplier<String> password) {
        if (!NAME.matcher(name).matches()) {
            throw new RefusedException("console.user.bad_name", name);
        }
        requireNew(read(), name);
        User user = new User(name, role, hashOf(password.get()));
        change(users -> {
            requireNew(users, name);
            users.put(name, user);
        });
    }

    public void setPassword(String name, Supplier<String> password) {
        existing(read(), name);
        String hash = hashOf(password.get());
        change(users -> users.put(name, new User(name, existing(users, name).role(), hash)));
    }

    public void setRole(String name, Role role) {
        existing(read(), name);
        change(users ->
                users.put(name, new User(name, role, existing(users, name).hash())));
    }

    public void remove(String name) {
        existing(read(), name);
        change(users -> users.remove(name));
    }

    @API(status = INTERNAL)
    public boolean isCurrent(User user) {
        return user.equals(read().get(user.name()));
    }

    /** An unknown name costs a hash too, so that the time taken does not tell which names exist. */
    @API(status = INTERNAL)
    public Optional<User> logIn(String name, String password) {
        User user = read().get(name);
        if (user == null || password.getBytes(UTF_8).length > MAX_PASSWORD_BYTES) {
            HASHES.encode("nobody");
            return Optional.empty();
        }
        return HASHES.matches(password, user.hash()) ? Optional.of(user) : Optional.empty();
    }

    private static String hashOf(String password) {
        if (password.codePointCount(0, password.length()) < MIN_PASSWORD_CHARS
                || password.getBytes(UTF_8).length > MAX_PASSWORD_BYTES) {
            throw new RefusedException("console.user.bad_password", MIN_PASSWORD_CHARS, MAX_PASSWORD_BYTES);
        }
        return requireNonNull(HASHES.encode(password));
    }

    private static void requireNew(Map<String, User> users, String name) {
        if (users.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new RefusedException("console.user.exists", name);
        }
    }

    private static User existing(Map<String, User> users, String name) {
        return Optional.ofNullable(users.get(name))
                .orElseThrow(() -> new RefusedException("console.user.unknown", name));
    }

    private SortedMap<String, User> read() {
        SortedMap<String, User> users = new TreeMap<>();
        List<String> lines = Files.exists(file) ? Uncheck.get(() -> Files.readAllLines(file, UTF_8)) : List.of();
        for (int index = 0; index < lines.size(); index++) {
            Matcher line = LINE.matcher(lines.get(index));
            if (line.matches()) {
                users.put(line.group(1), new User(line.group(1), Coded.of(Role.class, line.group(2)), line.group(3)));
            } else if (!lines.get(index).isBlank()) {
                throw new RefusedException(file.toString(), List.of(Fault.at(index + 1L, "console.user.bad_line")));
            }
        }
        return users;
    }

    /** Under a lock, so that adding one user can never bring back another who was being removed. */
    private void change(Consumer<SortedMap<String, User>> edit) {
        SafeFiles.createFolder(file.resolveSibling(""));
        try (FileChannel lock = FileChannel.open(file.resolveSibling(".users.lock"), CREATE, WRITE)) {
            lock.lock();
            SortedMap<String, User> users = read();
            edit.accept(users);
            String text = users.values().stream()
                    .map(user -> user.name() + ":" + user.role().code() + ":" + user.hash() + "\n")
                    .collect(Collectors.joining());
            SafeFiles.write(file, out -> out.write(text.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
