package kenshin.cli;

import java.util.List;
import java.util.concurrent.Callable;
import kenshin.desk.MatchTransfer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "match")
final class MatchCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "ID", descriptionKey = "bank_line")
    private String lineId;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "CONTRACT[=YEN]", descriptionKey = "match_shares")
    private List<String> shares;

    @Option(names = "--another", descriptionKey = "match_another")
    private boolean another;

    @Option(names = "--once", descriptionKey = "match_once")
    private boolean once;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        return options.submit(new MatchTransfer(lineId, shares, another, once));
    }
}
