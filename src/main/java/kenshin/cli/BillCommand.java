package kenshin.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kenshin.billing.Billing;
import kenshin.billing.Invoice;
import kenshin.nightly.Task;
import kenshin.rating.Bill;
import kenshin.store.Count;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "bill")
final class BillCommand extends Subcommand {
    private static final int INVOICES_SHOWN = 50;

    @Option(names = "--reading-date", paramLabel = "DATE")
    private @Nullable LocalDate readingDate;

    @Option(names = "--dry-run")
    private boolean dryRun;

    @Override
    public Integer call() {
        return dryRun ? rehearse() : new TaskRunner(session).run(Task.bill(readingDate));
    }

    private int rehearse() {
        Terminal terminal = session.terminal();
        List<Invoice> first = new ArrayList<>();
        Consumer<Invoice> keepFirst = invoice -> {
            if (first.size() < INVOICES_SHOWN) {
                first.add(invoice);
            }
        };
        Outcome outcome = session.rehearse(
                        Billing.class,
                        (billing, run) -> billing.rehearse(run, readingDate, keepFirst, Notice.Level.HELD))
                .outcome();
        if (!first.isEmpty()) {
            TextTable table = new TextTable("lllrrl").heading(terminal.text("cli.invoice_heading"));
            for (Invoice invoice : first) {
                Bill bill = invoice.bill();
                table.row(bill.contractId(), bill.month(), bill.period(), bill.kwh(), bill.total(), invoice.dueDate());
            }
            table.printTo(terminal.out(), "");
        }
        if (outcome.count(Count.INVOICES_ISSUED) > first.size()) {
            terminal.say("cli.more_rows", outcome.count(Count.INVOICES_ISSUED) - first.size());
        }
        terminal.say("cli.dry_run");
        terminal.summarize(outcome);
        return outcome.exitCode().number();
    }
}
