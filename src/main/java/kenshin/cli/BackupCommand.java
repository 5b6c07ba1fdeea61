package kenshin.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "backup")
final class BackupCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("backup");
    }
}
