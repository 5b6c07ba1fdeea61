package kenshin.console.edits;

import java.time.LocalDate;
import java.util.Map;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.EditContract;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.rating.ContractTerm;
import kenshin.tariff.Plan;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

@Component
final class PlanForm extends ContractForm {
    PlanForm() {
        super("change_plan", 22);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        requireNotEnded(form);
        ContractTerm now = currentRow(form);
        Tariffs tariffs = form.get(PriceStore.class).tariffs();
        Field<LocalDate> from = from(form);
        Field<Plan> plan = form.choice(
                        "plan",
                        tariffs.retailerOfPlan(now.planId()).map(Retailer::plans).orElse(tariffs.plans()).stream()
                                .filter(each -> now.supplyPoint().isIn(each.area()))
                                .map(each -> new Option<>(each.id(), each.name(), each))
                                .toList())
                .labelled(Message.of("edit.column.plan"))
                .prefilled(now.planId());
        Cells cells = new Cells(form);
        cells.text("size").optional().prefilled(now.size()).hinted(Message.of("editform.hint.size"));
        return () -> {
            Map<String, String> typed = cells.typed();
            typed.put("plan", plan.value().id());
            typed.put(
                    "options",
                    Contracts.inForce(rowsOf(form), from.value())
                            .movedTo(plan.value(), null)
                            .particulars()
                            .optionsText());
            return new EditContract(form.subject(), from.value(), typed);
        };
    }
}
