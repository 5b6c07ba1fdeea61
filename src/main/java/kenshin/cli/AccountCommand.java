package kenshin.cli;

import java.util.List;
import java.util.Objects;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.ledger.Entry;
import kenshin.ledger.Statements;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.store.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "account")
final class AccountCommand extends Subcommand {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contract_id")
    private String contractId;

    @Override
    public Integer call() {
        try (Workspace workspace = session.openToRead()) {
            List<ContractTerm> terms = workspace.get(Contracts.class).of(contractId);
            if (terms.isEmpty()) {
                throw new RefusedException("billing.no_contract", contractId);
            }
            showContract(Contracts.inForce(terms, session.today()));
            showStatement(workspace.get(Statements.class).of(contractId));
        }
        return ExitCode.DONE.number();
    }

    private void showContract(ContractTerm term) {
        Terminal terminal = session.terminal();
        terminal.print(
                term.contractId() + "  " + Message.withoutControls(term.member().name()));
        new TextTable("ll")
                .row(terminal.text("cli.supply_point"), term.supplyPoint())
                .row(terminal.text("cli.plan"), term.planId() + " " + Objects.toString(term.size(), ""))
                .row(terminal.text("cli.in_force"), term.startDate() + " – " + Objects.toString(term.endDate(), ""))
                .row(
                        terminal.text("cli.pays_by"),
                        term.debitAccount() == null
                                ? terminal.text("cli.transfer")
                                : term.debitAccount().masked())
                .printTo(terminal.out(), "  ");
        terminal.print("");
    }

    private void showStatement(Statements.Statement statement) {
        Terminal terminal = session.terminal();
        TextTable entries = new TextTable("lllrrl").heading(terminal.text("cli.statement_heading"));
        for (Statements.Line line : statement.lines()) {
            Entry entry = line.entry();
            entries.row(
                    line.postedOn(),
                    terminal.text(entry.kind().label()),
                    entry.id(),
                    entry.owed(),
                    line.balance(),
                    entry.memo());
        }
        entries.printTo(terminal.out(), "");
        terminal.print("");
        terminal.say("cli.balance", statement.balance());
        TextTable debts = new TextTable("lrll");
        for (Statements.Debt debt : statement.debts()) {
            debts.row(
                    debt.item().entryId(),
                    debt.item().amount(),
                    terminal.text("cli.due", debt.item().dueDate()),
                    terminal.text(debt.standing()));
        }
        debts.printTo(terminal.out(), "  ");
    }
}
