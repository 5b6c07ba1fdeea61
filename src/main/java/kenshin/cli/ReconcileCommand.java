package kenshin.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "reconcile")
final class ReconcileCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("reconcile");
    }
}
