package kenshin.cli;

import java.util.List;
import java.util.concurrent.Callable;
import kenshin.console.form.Sensitive;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.store.Approvals;
import kenshin.store.Change;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Only here, so that nobody at the console can turn it off. */
@Command(name = "second-person")
final class SecondPersonCommand implements Callable<Integer> {
    private static final String NONE = "none";

    @Parameters(paramLabel = "KIND", arity = "1..*", descriptionKey = "second_person_kinds")
    private List<String> kinds;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        List<String> codes = kinds.equals(List.of(NONE))
                ? List.of()
                : kinds.stream()
                        .map(kind -> Coded.find(Sensitive.class, kind.replace('-', '_'))
                                .orElseThrow(() -> new RefusedException("approval.bad_kind", kind))
                                .code())
                        .distinct()
                        .sorted()
                        .toList();
        String named = codes.isEmpty() ? NONE : String.join(", ", codes).replace('_', '-');
        return options.submit((workspace, run, reason) -> {
            Approvals approvals = workspace.get(Approvals.class);
            return approvals.kindsInForce().equals(codes)
                    ? List.of()
                    : List.of(new Change(
                            "second-person",
                            named,
                            Message.of("approval.setting", named),
                            () -> approvals.requireFor(codes)));
        });
    }
}
