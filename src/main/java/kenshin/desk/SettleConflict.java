package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.ContractRow;
import kenshin.intake.InputKind;
import kenshin.intake.MasterRows;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Says who is right where the master and an edit have given one field two values, and takes the rest of the master's rows. */
@API(status = INTERNAL)
public record SettleConflict(String contractId, boolean masterWins) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        MasterRows masters = workspace.get(MasterRows.class);
        MasterRows.Settlement settled =
                masters.settlementOf(run, contractId, masterWins).orElse(null);
        if (settled == null) {
            return List.of();
        }

        List<ContractTerm> stored = new MemberBooks(workspace, run).terms(contractId);
        Typing typing = new Typing(workspace, run);
        ContractRows after = new ContractRows(settled.rows());
        List<Change> changes =
                new ArrayList<>(new ContractEdit(typing, stored, after).plan(Message.of("edit.changed", contractId)));
        List<Map<String, String>> numbered =
                List.of(ContractFile.cells(new ContractRow(after.last(), false, settled.bankCustomerNo(), true)));
        Runnable number = settled.bankCustomerNo().isEmpty() ? () -> {} : typing.storing(InputKind.CONTRACTS, numbered);
        changes.add(new Change(
                "settle-edit",
                contractId + (masterWins ? " master" : " console"),
                Message.of(masterWins ? "edit.master_taken" : "edit.edit_kept"),
                () -> {
                    number.run();
                    masters.settle(settled);
                }));
        return changes;
    }
}
