package kenshin.documents.invoice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Printout;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.SlipPanel;
import kenshin.documents.layout.TextColumn;
import kenshin.formats.pdf.TextStyle;
import org.apiguardian.api.API;

/** An invoice (請求書) on paper. Under its head, the money is in the left column and its background in the right. */
@API(status = API.Status.INTERNAL)
public final class InvoiceLayout {
    private static final String TITLE = "電気料金請求書 ";
    private static final double MAIN_WIDTH = 110;
    private static final double SIDE_WIDTH = 62;

    /** Row pitches to try, roomiest first. A bill too long even for the last runs on to a second page. */
    private static final List<Double> PITCHES = List.of(7.4, 6.6, 6.0, 5.4, 4.8, 4.3, 3.9);

    private final Sheets sheets;
    private final InvoiceContent content;
    private final double top;
    private final ChargeTable charges;
    /** The parts that may stand in either column, in their order. */
    private final List<BiConsumer<TextColumn, Double>> movable = new ArrayList<>();

    private InvoiceLayout(Sheets sheets, InvoiceContent content, double top) {
        this.sheets = sheets;
        this.content = content;
        this.top = top;
        this.charges = new ChargeTable(content);
        List<Received> received = content.background().received();
        if (!received.isEmpty()) {
            movable.add((column, pitch) -> InvoiceNotes.addReceived(column, received, pitch));
        }
        addList("計算の内訳", LineWorkings.of(content.bill()));
        addList("ご案内", Remarks.on(content));
    }

    public static Printout of(InvoiceContent content) {
        return new Printout(
                        TITLE + content.number(),
                        content.issuer().name(),
                        sheets -> new InvoiceLayout(sheets, content, new InvoiceHead(sheets.first(), content).draw())
                                .flow())
                .asTrialIf(content.trial());
    }

    private void addList(String heading, List<String> items) {
        if (!items.isEmpty()) {
            movable.add((column, pitch) -> {
                column.heading(heading);
                items.forEach(item -> column.item("・", item, TextStyle.BODY.sized(pitch < 5 ? 7 : 8)));
            });
        }
    }

    private void flow() {
        TextColumn foot = sheets.column(Sheets.WIDTH);
        boolean hasMessage = !content.background().message().isEmpty() && !content.isCancelled();
        if (hasMessage) {
            foot.add(InvoiceNotes.message(foot, content));
        }
        double bottom = Sheets.BOTTOM - foot.height();
        // The chart is the one thing that gives way to keep an invoice on one sheet.
        for (boolean chart : List.of(true, false)) {
            for (double pitch : PITCHES) {
                if (flowsWithin(bottom - top, pitch, chart)) {
                    foot.paint(sheets.first(), Sheets.LEFT, bottom);
                    return;
                }
            }
        }
        TextColumn main = main(Grid.USUAL_PITCH);
        movable.forEach(part -> part.accept(main, Grid.USUAL_PITCH));
        if (hasMessage) {
            main.add(InvoiceNotes.message(main, content));
        }
        flow(main, side(Grid.USUAL_PITCH, true), Grid.USUAL_PITCH);
    }

    /** Tries each way to share the movable parts between the columns. Bit n of a choice sends part n to the right. */
    private boolean flowsWithin(double room, double pitch, boolean chart) {
        TextColumn main = main(pitch);
        TextColumn side = side(pitch, chart);
        double sideRoom = room - side.height() - heightOf(this::addSlip, SIDE_WIDTH, pitch);
        if (main.height() > room || sideRoom < 0) {
            return false;
        }
        List<Double> inMain =
                movable.stream().map(part -> heightOf(part, MAIN_WIDTH, pitch)).toList();
        List<Double> inSide =
                movable.stream().map(part -> heightOf(part, SIDE_WIDTH, pitch)).toList();
        for (int choice = 0; choice < 1 << movable.size(); choice++) {
            if (sum(inMain, ~choice) <= room - main.height() && sum(inSide, choice) <= sideRoom) {
                for (int part = 0; part < movable.size(); part++) {
                    movable.get(part).accept(has(choice, part) ? side : main, pitch);
                }
                flow(main, side, pitch);
                return true;
            }
        }
        return false;
    }

    private static double sum(List<Double> heights, int choice) {
        return IntStream.range(0, heights.size())
                .filter(part -> has(choice, part))
                .mapToDouble(heights::get)
                .sum();
    }

    private static boolean has(int choice, int part) {
        return (choice & (1 << part)) != 0;
    }

    /** As it would be under something else. */
    private double heightOf(BiConsumer<TextColumn, Double> part, double width, double pitch) {
        TextColumn column = column(width, pitch).gap(0);
        part.accept(column, pitch);
        return column.height();
    }

    private void addSlip(TextColumn side, double pitch) {
        if (content.slip() != null) {
            SlipPanel.addTo(side, content.slip(), Math.min(pitch, Grid.USUAL_PITCH));
        }
    }

    private void flow(TextColumn main, TextColumn side, double pitch) {
        addSlip(side, pitch);
        sheets.flow(main, Sheets.LEFT, top);
        sheets.flow(side, Sheets.RIGHT - SIDE_WIDTH, top);
    }

    private TextColumn main(double pitch) {
        TextColumn column = column(MAIN_WIDTH, pitch);
        charges.addTo(column, pitch);
        InvoiceNotes.addWheeling(column, content, TextStyle.NOTE.sized(pitch < 5 ? 6.5 : 7));
        new PaymentTables(column, pitch, content).add();
        return column;
    }

    private TextColumn side(double pitch, boolean chart) {
        return new UsageColumn(content).addTo(column(SIDE_WIDTH, pitch), pitch, chart);
    }

    private TextColumn column(double width, double pitch) {
        return sheets.column(width).spaced(pitch - 2);
    }
}
