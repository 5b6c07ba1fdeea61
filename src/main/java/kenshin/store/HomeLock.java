package kenshin.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The run lock of the embedded database: the operating system's lock on a file in the home. */
public final class HomeLock implements RunLock {
    /** On POSIX, closing any channel to a file drops the whole process's lock, so a second one must never be opened. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    /** Writers compete for this byte of the file. */
    private static final long TURN = 0;

    /** The winner locks this byte too. Onlookers test only this one, so that looking never costs a writer its turn. */
    private static final long PRESENCE = 1;

    private final Home home;
    private final FileChannel channel;

    private HomeLock(Home home, FileChannel channel) {
        this.home = home;
        this.channel = channel;
    }

    public static synchronized RunLock acquire(Home home, String holder) {
        if (!HELD_HERE.add(home.root())) {
            throw new LockedException(holderOf(home));
        }
        try {
            FileChannel channel = FileChannel.open(lockFile(home), CREATE, WRITE);
            try {
                if (channel.tryLock(TURN, 1, false) == null) {
                    throw new LockedException(holderOf(home));
                }
                Files.writeString(holderFile(home), holder, UTF_8);
                channel.lock(PRESENCE, 1, false);
                return new HomeLock(home, channel);
            } catch (IOException | LockedException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            HELD_HERE.remove(home.root());
            throw new UncheckedIOException(e);
        } catch (LockedException e) {
            HELD_HERE.remove(home.root());
            throw e;
        }
    }

    /** Whether a live process, this one included, has the lock. Synchronized, so that none here takes it meanwhile. */
    static synchronized boolean isHeld(Home home) {
        if (HELD_HERE.contains(home.root())) {
            return true;
        }
        try (FileChannel look = FileChannel.open(lockFile(home), READ)) {
            return look.tryLock(PRESENCE, 1, true) == null;
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty unless another process has the lock now: the name on file may be our own, or that of one that was killed. */
    static String otherHolderOf(Home home) {
        return !HELD_HERE.contains(home.root()) && isHeld(home) ? holderOf(home) : "";
    }

    /** Who took the lock last and has not given it back; empty if nobody. */
    static String holderOf(Home home) {
        try {
            return Files.readString(holderFile(home), UTF_8);
        } catch (NoSuchFileException e) {
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void verify() {
        if (!channel.isOpen()) {
            throw new IllegalStateException("The run lock was given back");
        }
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(holderFile(home));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD_HERE.remove(home.root());
        }
    }

    private static Path lockFile(Home home) {
        return home.root().resolve("run.lock");
    }

    private static Path holderFile(Home home) {
        return home.root().resolve("run.holder");
    }
}
