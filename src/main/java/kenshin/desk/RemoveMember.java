package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.formats.csv.ContractRow;
import kenshin.intake.Contracts;
import kenshin.intake.InputKind;
import kenshin.ledger.Statements;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Cancels every row of a contract that was added by mistake. The loader refuses while an invoice of it stands. */
@API(status = INTERNAL)
public record RemoveMember(String contractId) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        List<Map<String, String>> file = new ContractRows(List.of())
                .asFileAfter(workspace.get(Contracts.class).of(contractId));
        if (file.isEmpty()) {
            return List.of();
        }
        Typing typing = new Typing(workspace, run);
        typing.check(InputKind.CONTRACTS, file, ContractRow.class);
        Yen balance = workspace.get(Statements.class).of(contractId).balance();
        if (!balance.isZero()) {
            throw new RefusedException("edit.has_a_balance", balance);
        }
        return List.of(new Change(
                "remove-member",
                contractId,
                Message.of("edit.removed", contractId),
                typing.storing(InputKind.CONTRACTS, file)));
    }
}
