package kenshin.reconciliation.comparison;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Yen;
import org.apiguardian.api.API;

/** The differences by cause. It keeps a few examples of each, so its size does not depend on the number of bills. */
@API(status = INTERNAL)
public final class CauseTotals {
    private static final int REMEDIES_OF_EACH_CAUSE = 4;

    private final Map<Cause, CauseGroup> groups = new EnumMap<>(Cause.class);

    /** The first bill that called for one remedy. */
    public record Example(String invoiceNo, Explanation explanation) {}

    /**
     * One cause.
     *
     * @param moreRemedies whether some bills call for a remedy that has no example here
     */
    public record CauseGroup(Cause cause, long bills, Yen sum, List<Example> examples, boolean moreRemedies) {
        private CauseGroup plus(CauseGroup bill) {
            boolean known = examples.stream()
                    .anyMatch(each -> each.explanation()
                            .advice()
                            .equals(bill.examples.get(0).explanation().advice()));
            boolean full = examples.size() == REMEDIES_OF_EACH_CAUSE;
            return new CauseGroup(
                    cause,
                    bills + bill.bills,
                    sum.plus(bill.sum),
                    known || full
                            ? examples
                            : Stream.concat(examples.stream(), bill.examples.stream())
                                    .toList(),
                    moreRemedies || (full && !known));
        }
    }

    public void add(String invoiceNo, List<Explanation> parts) {
        parts.stream()
                .collect(Collectors.groupingBy(Explanation::cause))
                .forEach((cause, own) -> groups.merge(
                        cause,
                        new CauseGroup(
                                cause,
                                1,
                                Yen.sum(own, Explanation::amount),
                                List.of(new Example(invoiceNo, own.get(0))),
                                false),
                        CauseGroup::plus));
    }

    public List<CauseGroup> all() {
        return List.copyOf(groups.values());
    }
}
