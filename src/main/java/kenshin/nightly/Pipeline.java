package kenshin.nightly;

import java.nio.file.Path;
import java.time.LocalDate;
import kenshin.billing.Billing;
import kenshin.billing.HoldList;
import kenshin.billing.Rebilling;
import kenshin.collection.AlteredFiles;
import kenshin.collection.Debits;
import kenshin.documents.Documents;
import kenshin.intake.Importer.Mode;
import kenshin.intake.InputFolder;
import kenshin.reconciliation.Reconciliation;
import kenshin.store.Home;
import kenshin.store.Logs;
import kenshin.store.Run;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.stereotype.Component;

/** Which jobs each task runs, in what order. Components are fetched as needed, so a command builds only its own. */
@Component
final class Pipeline {
    private final BeanFactory components;

    Pipeline(BeanFactory components) {
        this.components = components;
    }

    void carryOut(Run run, Task task) {
        AlteredFiles.moveWaiting(run, get(Home.class));
        switch (task.command()) {
            case IMPORT -> get(Imports.class).importFolder(run, inputOf(task), Mode.ATTENDED);
            case BILL ->
                get(Billing.class)
                        .bill(run, task.has("reading-date") ? LocalDate.parse(task.option("reading-date")) : null);
            case DEBIT ->
                get(Debits.class)
                        .writeFor(
                                run,
                                LocalDate.parse(task.option("date")),
                                task.has("anyway") ? task.option("reason") : null);
            case REBILL ->
                get(Rebilling.class)
                        .rebill(
                                run,
                                new Rebilling.Request(
                                        task.month(), task.options().get("contract"), task.has("lift-limits")),
                                task.option("reason"));
            case NIGHTLY -> night(run, inputOf(task));
            case RECONCILE -> get(Reconciliation.class).reconcile(run, task.month());
            case DOCUMENTS -> get(Documents.class).write(run, task.options());
        }
        get(HoldList.class).writeReport(run);
        Logs.report(run);
    }

    private void night(Run run, InputFolder input) {
        get(Imports.class).importFolder(run, input, Mode.UNATTENDED);
        get(Billing.class).bill(run, null);
        get(Debits.class).writeDue(run);
        get(Reconciliation.class).reconcileChanged(run);
        get(Outlook.class).warn(run);
    }

    private static InputFolder inputOf(Task task) {
        return InputFolder.scan(Path.of(task.option("input")));
    }

    private <T> T get(Class<T> component) {
        return components.getBean(component);
    }
}
