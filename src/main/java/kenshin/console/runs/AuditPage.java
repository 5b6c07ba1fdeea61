package kenshin.console.runs;

import java.util.List;
import java.util.Optional;
import kenshin.console.DatabaseAccess;
import kenshin.console.view.ListPage;
import kenshin.console.view.ValueFormat;
import kenshin.ledger.Ledger;
import kenshin.store.Audit;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** Who did what, when and why. */
@Controller
record AuditPage(DatabaseAccess data) {
    @GetMapping("/audit")
    String list(@RequestParam Optional<Long> after, @RequestAttribute ValueFormat w, Model model) {
        return data.read(workspace -> {
            List<Audit.Entry> entries = workspace.get(Audit.class).before(after.orElse(Long.MAX_VALUE), ListPage.FETCH);
            model.addAttribute("page", ListPage.of(entries, Audit.Entry::id));
            model.addAttribute("worded", AuditSubjects.of(entries, workspace.get(Ledger.class), w));
            return "audit";
        });
    }
}
