package kenshin.console.view;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.intake.Contracts;
import kenshin.nightly.Workspace;
import org.apiguardian.api.API;

/** Calls contracts by their members' names. */
@API(status = API.Status.INTERNAL)
public final class MemberNames {
    private MemberNames() {}

    /** By contract id; without what is no contract. */
    public static Map<String, String> of(Workspace workspace, Collection<String> contractIds, LocalDate today) {
        return workspace.get(Contracts.class).of(contractIds).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        terms -> Contracts.inForce(terms.getValue(), today)
                                .member()
                                .name()));
    }
}
