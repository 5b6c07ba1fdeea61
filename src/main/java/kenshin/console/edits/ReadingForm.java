package kenshin.console.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import kenshin.console.form.Form;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.EnterReading;
import kenshin.intake.Contracts;
import kenshin.intake.LookupData;
import kenshin.rating.ContractTerm;
import org.springframework.stereotype.Component;

@Component
final class ReadingForm extends ContractForm {
    ReadingForm() {
        super("enter_reading", 30);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        List<ContractTerm> rows = rowsOf(form);
        LocalDate start = EnterReading.lastReadBefore(
                LocalDate.MAX,
                form.get(LookupData.class).usageAt(rows.get(0).supplyPoint()),
                rows.get(0).startDate());
        Cells cells = new Cells(form);
        cells.add("period_start", Form::date).prefilled(Contracts.hasEnded(rows, start) ? null : start);
        cells.add("reading_date", Form::date);
        cells.withUsage()
                .add("billing_month", Form::month)
                .optional()
                .hinted(Message.of("editform.hint.billing_month"));
        return () -> new EnterReading(form.subject(), cells.typed());
    }
}
