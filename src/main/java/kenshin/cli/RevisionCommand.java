package kenshin.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "revision")
final class RevisionCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("revision");
    }
}
