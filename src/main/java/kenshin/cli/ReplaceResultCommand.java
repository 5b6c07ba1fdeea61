package kenshin.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kenshin.desk.ReplaceResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replace-result")
final class ReplaceResultCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", descriptionKey = "result_file")
    private Path file;

    @Option(names = "--withdrawn", paramLabel = "NAME")
    private @Nullable Path withdrawn;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(
                new ReplaceResult(file, withdrawn == null ? null : String.valueOf(withdrawn.getFileName())));
    }
}
