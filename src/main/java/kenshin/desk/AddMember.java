package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.intake.HandEntries;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Adds a contract, from the cells of one row of a contracts file. */
@API(status = INTERNAL)
public record AddMember(Map<String, String> cells) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        ContractTerm term = HandEntries.contractIn(run, cells).term();
        List<ContractTerm> stored = workspace.get(Contracts.class).of(term.contractId());
        if (!stored.isEmpty() && !stored.equals(List.of(term))) {
            throw new RefusedException(
                    "edit.id_taken", term.contractId(), stored.get(0).member().name());
        }
        return new ContractEdit(new Typing(workspace, run), stored, new ContractRows(List.of(term)))
                .plan(Message.of("edit.added", term.contractId(), term.member().name()));
    }

    /** Without the cells, which may hold an account number. */
    @Override
    public String toString() {
        return "AddMember " + cells.get("contract_id");
    }
}
