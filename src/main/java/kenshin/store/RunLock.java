package kenshin.store;

/** The right to change the data. One process has it at a time, and loses it by dying. */
public interface RunLock extends AutoCloseable {
    /** Throws if the lock has been lost, so that a run never writes beside its successor. */
    void verify();

    @Override
    void close();
}
