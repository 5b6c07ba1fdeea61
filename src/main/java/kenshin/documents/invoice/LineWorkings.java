package kenshin.documents.invoice;

import java.util.List;
import kenshin.core.Message;
import kenshin.documents.layout.StepWording;
import kenshin.rating.Bill;
import kenshin.rating.Line;

/** The arithmetic behind the lines whose row does not show it (計算の内訳), from the working that is stored with the bill. */
final class LineWorkings {
    private LineWorkings() {}

    static List<String> of(Bill bill) {
        return bill.lines().stream()
                .map(line -> unseenSteps(line, bill))
                .filter(steps -> !steps.isEmpty())
                .map(StepWording::of)
                .distinct()
                .toList();
    }

    static boolean hasStep(Bill bill, String key) {
        return bill.lines().stream().anyMatch(line -> hasStep(line, key));
    }

    static boolean hasStep(Line line, String key) {
        return line.note() != null
                && line.note().working().stream().map(Message::key).anyMatch(key::equals);
    }

    private static List<Message> unseenSteps(Line line, Bill bill) {
        List<Message> steps = line.note() == null ? List.of() : line.note().working();
        if (steps.isEmpty()) {
            return steps;
        }
        boolean prorated =
                bill.pieces().stream().anyMatch(piece -> !piece.share().isWhole());
        return switch (line.kind()) {
            // The row of a whole month's block is its kWh times its unit, or the very amount.
            case FUEL, SUBSIDY, LEVY ->
                steps.stream()
                        .filter(step -> prorated || step.key().equals("clauses.subsidy_parts"))
                        .toList();
            // The last step is the row's own product.
            case ENERGY, BAND, SURCHARGE -> steps.subList(0, steps.size() - 1);
            default -> steps;
        };
    }
}
