package kenshin.cli;

import kenshin.rating.Bill;
import kenshin.rating.Line;
import kenshin.rating.Working;

/** A bill as the terminal shows it: the working first, then the lines. */
final class BillText {
    private BillText() {}

    static void print(Terminal terminal, Bill bill) {
        Working.of(bill).sections().forEach(section -> printSection(terminal, section));
        TextTable table = new TextTable("lrrr").heading(terminal.text("cli.lines_heading"));
        for (Line line : bill.lines()) {
            boolean perKwh = line.kind().isPerKwh();
            table.row(
                    terminal.text(line.label()),
                    perKwh ? line.quantity() : null,
                    perKwh ? line.unitPrice() : null,
                    line.amount());
        }
        table.row(terminal.text("cli.total"), bill.kwh(), null, bill.total());
        table.row(terminal.text("cli.of_which_tax"), null, null, bill.tax());
        table.printTo(terminal.out(), "");
    }

    static void printSection(Terminal terminal, Working.Section section) {
        terminal.print(terminal.text(section.title()));
        section.steps().forEach(step -> terminal.print("  " + terminal.text(step)));
        terminal.print("");
    }
}
