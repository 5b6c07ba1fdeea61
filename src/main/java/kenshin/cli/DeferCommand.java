package kenshin.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kenshin.core.RefusedException;
import kenshin.desk.Defer;
import kenshin.formats.csv.ContractList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "defer")
final class DeferCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CONTRACT", arity = "0..*", descriptionKey = "deferred_contracts")
    private List<String> contractIds = new ArrayList<>();

    @Option(names = "--to", paramLabel = "DATE", required = true, descriptionKey = "new_due_date")
    private LocalDate to;

    @Option(names = "--list", paramLabel = "FILE", descriptionKey = "contract_list")
    private @Nullable Path list;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        List<String> all = new ArrayList<>(contractIds);
        if (list != null) {
            all.addAll(ContractList.read(list));
        }
        if (all.isEmpty()) {
            throw new RefusedException("acts.defer.nobody");
        }
        return options.submit(new Defer(all, to));
    }
}
