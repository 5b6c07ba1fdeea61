package kenshin.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "restore")
final class RestoreCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("restore");
    }
}
