package kenshin.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "user")
final class UserCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("user");
    }
}
