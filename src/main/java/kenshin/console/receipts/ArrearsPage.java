package kenshin.console.receipts;

import java.util.List;
import kenshin.collection.arrears.ArrearsList;
import kenshin.collection.arrears.DueLetters;
import kenshin.collection.transfer.BankLines;
import kenshin.console.DatabaseAccess;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.ListPage;
import kenshin.nightly.Caller;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Who is overdue, and the forms that write to all of them. */
@Controller
record ArrearsPage(DatabaseAccess data, Forms forms) {
    static final Place LIST = Place.withoutSubject("bank", "/arrears");

    @GetMapping("/arrears")
    String list(@RequestParam(defaultValue = "") String after, Caller caller, Model model) {
        return data.read(workspace -> {
            List<ArrearsList.Late> found =
                    workspace.get(ArrearsList.class).after(after, ListPage.FETCH, caller.today());
            ListPage<ArrearsList.Late> page = ListPage.of(found, ArrearsList.Late::contractId);
            // A contract with two retailers' books stays on one page.
            model.addAttribute(
                    "page",
                    page.map(shown -> found.stream()
                            .filter(late ->
                                    shown.contains(late) || late.contractId().equals(page.next()))
                            .toList()));
            model.addAttribute(
                    "obstacle", workspace.get(DueLetters.class).obstacle().orElse(null));
            model.addAttribute(
                    "unmatched", workspace.get(BankLines.class).waiting().lines());
            model.addAttribute("section", LIST.section());
            forms.offer(LIST, "", workspace, caller, model);
            return "arrears";
        });
    }
}
