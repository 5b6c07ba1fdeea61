package kenshin.desk;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Changes a contract's plan, size, options, way of paying, name or address from one day on.
 *
 * @param cells by the columns of a contracts file; the others stay as they are
 */
@API(status = INTERNAL)
public record EditContract(String contractId, LocalDate from, Map<String, String> cells) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        ContractRows stored = new ContractRows(new MemberBooks(workspace, run).terms(contractId));
        LocalDate day = dayIn(stored);
        ContractTerm old = Contracts.inForce(stored.rows(), day);
        ContractTerm wanted = stored.typedOver(run, day, cells);
        BankAccount account = wanted.debitAccount();
        if (account != null && old.debitAccount() != null && account.isSameAccountAs(old.debitAccount())) {
            wanted = wanted.under(old.enrolment().mandate());
        }
        return new ContractEdit(new Typing(workspace, run), stored.rows(), stored.changedFrom(day, wanted))
                .plan(Message.of("edit.changed", contractId));
    }

    /** A member who has left, or has not yet come, may still give another account or address. */
    private LocalDate dayIn(ContractRows stored) {
        LocalDate end = stored.last().endDate();
        boolean early = from.isBefore(stored.start());
        boolean late = end != null && !from.isBefore(end);
        if ((early || late) && (cells.containsKey("plan") || cells.containsKey("options"))) {
            throw early
                    ? new RefusedException("edit.before_start", stored.start())
                    : new RefusedException("edit.after_end", requireNonNull(end));
        }
        return early ? stored.start() : late ? requireNonNull(end).minusDays(1) : from;
    }

    /** Without the cells, which may hold an account number. */
    @Override
    public String toString() {
        return "EditContract " + contractId + " " + from;
    }
}
