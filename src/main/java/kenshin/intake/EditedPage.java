package kenshin.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.rating.ContractTerm;
import org.jspecify.annotations.Nullable;

/** The edited contracts in one page of arriving rows. Mostly there are none. */
final class EditedPage {
    private final Arrival arrival;
    private final MasterRows masters;
    private final Map<String, List<ContractTerm>> bases;
    private final Map<String, List<ContractTerm>> latest = new HashMap<>();
    private final Map<String, Message> conflicts = new HashMap<>();

    EditedPage(Arrival arrival, MasterRows masters, Set<String> contractIds) {
        this.arrival = arrival;
        this.masters = masters;
        this.bases = masters.of(contractIds);
    }

    /** The rows that the arriving ones were written to follow. */
    List<ContractTerm> asKnownToSender(String id, List<ContractTerm> stored) {
        return arrival.isEntered() ? stored : bases.getOrDefault(id, stored);
    }

    /** The contract's rows as they are to be stored, given them as their sender now has them. */
    List<ContractTerm> join(String id, List<ContractTerm> stored, List<ContractTerm> sent) {
        List<ContractTerm> base = bases.get(id);
        if (arrival.isEntered()) {
            latest.put(id, base == null ? stored : base);
        }
        if (arrival.isEntered() || base == null) {
            return sent;
        }
        latest.put(id, sent);
        if (sent.isEmpty()) {
            // The contract itself is cancelled, and its edits go with it.
            return sent;
        }
        MasterMerge merge = new MasterMerge(base, stored, sent, false);
        if (!merge.conflicts().isEmpty()) {
            conflicts.put(id, Message.of("edit.contract_conflict", id, labelsOf(merge.conflicts().stream())));
        }
        return merge.rows();
    }

    /** For rows that say nothing of what the master has. */
    List<ContractTerm> leave(String id, List<ContractTerm> rows) {
        if (bases.containsKey(id)) {
            latest.put(id, bases.get(id));
        }
        return rows;
    }

    @Nullable
    Message conflictOf(String id) {
        return conflicts.get(id);
    }

    boolean has(String id) {
        return latest.containsKey(id);
    }

    /** For a contract whose rows have been taken. */
    void note(String id, List<ContractTerm> stored, long line) {
        List<ContractTerm> master = latest.get(id);
        if (master == null) {
            return;
        }
        masters.note(id, master, stored);
        if (!arrival.isEntered() && !stored.isEmpty() && !master.isEmpty()) {
            String behind = labelsOf(ContractChange.between(master, stored).stream()
                    .filter(change -> !change.field().isUnstatedIn(change.before()))
                    .map(ContractChange::field));
            if (!behind.isEmpty()) {
                arrival.warn(Fault.at(line, "edit.master_behind", id, behind));
            }
        }
    }

    private String labelsOf(Stream<ContractField> fields) {
        return fields.distinct()
                .map(field -> field.label(arrival.run().language()))
                .collect(Collectors.joining(", "));
    }
}
