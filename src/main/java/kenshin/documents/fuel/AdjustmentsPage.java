package kenshin.documents.fuel;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.StepWording;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.AdjustmentUnit;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;

/** The notice's page on a retailer's own adjustments. A unit that is not yet known is said to be so. */
final class AdjustmentsPage {
    private AdjustmentsPage() {}

    static void add(Sheets sheets, FuelNotice notice) {
        if (notice.plansByAdjustment().isEmpty()) {
            return;
        }
        TextColumn column = Masthead.column(
                        sheets,
                        Wording.billingMonth(notice.month()),
                        "調整単価のお知らせ",
                        notice.retailer().issuer())
                .paragraph("いつもご利用いただき、ありがとうございます。電気料金に含まれる調整額の単価をお知らせいたします。", TextStyle.BODY);
        // Any other plan has its change on the page of its fuel scheme or its market.
        List<Plan> others = notice.plansByAdjustment().values().stream()
                .flatMap(List::stream)
                .distinct()
                .filter(plan -> plan.fuelSchemeId() == null
                        && plan.versionFor(notice.month())
                                .map(PlanVersion::market)
                                .isEmpty())
                .toList();
        MonthChange.byChange(notice, others)
                .forEach((change, alike) -> ChangeLead.add(
                        column.heading(alike.stream().map(Plan::name).collect(Collectors.joining("、"))), change));
        notice.plansByAdjustment().forEach((adjustment, plans) -> addOne(column, notice, adjustment, plans));
        sheets.flowOnNewPage(column.gap(2)
                .note(Wording.billingMonth(notice.month()) + "の電気料金の振替日は、" + Wording.date(notice.debitDate()) + "です。"));
    }

    private static void addOne(TextColumn column, FuelNotice notice, Adjustment adjustment, List<Plan> plans) {
        String per = switch (adjustment.per()) {
            case KWH -> "1kWh";
            case KW -> "契約1kW（10A・1kVA）";
            case BILL -> "1か月";
        };
        column.heading(adjustment.name(), per + "あたりの円、税込、▲はマイナス")
                .item("対象：", plans.stream().map(Plan::name).collect(Collectors.joining("、")), TextStyle.BODY);
        YearMonth month = notice.month();
        Grid grid = new Grid(column, Grid.USUAL_PITCH, 36, 36)
                .header("エリア", Wording.billingMonth(month.minusMonths(1)), Wording.billingMonth(month));
        List<List<Message>> workings = new ArrayList<>();
        for (Area area : plans.stream().map(Plan::area).distinct().toList()) {
            Optional<AdjustmentUnit> before =
                    AdjustmentUnit.of(adjustment, area, notice.book().rates(), month.minusMonths(1));
            Optional<AdjustmentUnit> now =
                    AdjustmentUnit.of(adjustment, area, notice.book().rates(), month);
            grid.row(
                    area.japaneseName(),
                    before.map(unit -> Wording.price(unit.yen())).orElse(Wording.NONE),
                    now.map(unit -> Wording.price(unit.yen())).orElse("未定"));
            now.map(AdjustmentUnit::working).filter(steps -> !steps.isEmpty()).ifPresent(workings::add);
        }
        column.gap(1);
        workings.forEach(steps -> column.note(StepWording.of(steps)));
    }
}
