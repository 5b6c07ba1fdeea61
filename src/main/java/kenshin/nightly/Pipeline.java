package kenshin.nightly;

import kenshin.billing.Billing;
import kenshin.billing.HoldList;
import kenshin.billing.Rebilling;
import kenshin.collection.AlteredFiles;
import kenshin.collection.Debits;
import kenshin.collection.interest.LateInterest;
import kenshin.collection.refund.RefundDispatches;
import kenshin.collection.refund.RefundFolder;
import kenshin.documents.Documents;
import kenshin.intake.Importer.Mode;
import kenshin.intake.InputFolder;
import kenshin.reconciliation.Reconciliation;
import kenshin.store.Home;
import kenshin.store.HomeMode;
import kenshin.store.Run;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Which jobs each task runs, in what order. Each is built when it is first needed, so a command builds only its own. */
@Component
record Pipeline(
        Home home,
        HomeMode mode,
        ObjectProvider<Imports> imports,
        ObjectProvider<Billing> billing,
        ObjectProvider<Rebilling> rebilling,
        ObjectProvider<Debits> debits,
        ObjectProvider<Reconciliation> reconciliation,
        ObjectProvider<Documents> documents,
        ObjectProvider<Outlook> outlook,
        ObjectProvider<RefundFolder> refunds,
        ObjectProvider<RefundDispatches> refundDispatches,
        LateInterest interest,
        HoldList holds) {
    void carryOut(Run run, Task task) {
        if (mode.isTrial()) {
            run.say("trial.notice");
        }
        AlteredFiles.moveWaiting(run, home);
        switch (task.command()) {
            case IMPORT -> imports.getObject().importFolder(run, InputFolder.scan(task.input()), Mode.ATTENDED);
            case BILL -> billing.getObject().bill(run, task.readingDate());
            case DEBIT ->
                debits.getObject().writeFor(run, task.debitDate(), task.rebuiltRetailer(), task.reasonToDebitAnyway());
            case REBILL -> rebilling.getObject().rebill(run, task.rebillRequest(), task.reason());
            case RECONCILE -> reconciliation.getObject().reconcile(run, task.month());
            case DOCUMENTS -> documents.getObject().write(run, task.options());
            case NIGHTLY -> {
                imports.getObject().importFolder(run, InputFolder.scan(task.input()), Mode.UNATTENDED);
                interest.bringUpToDate(run);
                billing.getObject().bill(run, null);
                debits.getObject().writeDue(run);
                interest.bringUpToDate(run);
                refunds.getObject().watch(run);
                refundDispatches.getObject().warnOfLostCredits(run);
                reconciliation.getObject().reconcileChanged(run);
                outlook.getObject().warn(run);
            }
        }
        if (task.posts()) {
            interest.bringUpToDate(run);
        }
        holds.writeReport(run);
    }
}
