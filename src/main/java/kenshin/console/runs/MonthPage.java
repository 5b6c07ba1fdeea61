package kenshin.console.runs;

import java.time.YearMonth;
import kenshin.console.DatabaseAccess;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.todo.MonthEnd;
import kenshin.nightly.Caller;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Whether a calendar month is closed, and the forms that change that. */
@Controller
record MonthPage(DatabaseAccess data, Forms forms) {
    @GetMapping("/months/{month}")
    String show(@PathVariable YearMonth month, Caller caller, Model model) {
        return data.read(workspace -> {
            model.addAttribute("month", month);
            model.addAttribute("closing", MonthEnd.of(workspace, month));
            model.addAttribute("section", Place.MONTH.section());
            forms.offer(Place.MONTH, month.toString(), workspace, caller, model);
            return "month";
        });
    }
}
