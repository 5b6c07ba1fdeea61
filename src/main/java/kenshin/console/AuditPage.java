package kenshin.console;

import java.util.List;
import java.util.Optional;
import kenshin.store.Audit;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Who did what, when and why. */
@Controller
final class AuditPage {
    private final Lease lease;

    AuditPage(Lease lease) {
        this.lease = lease;
    }

    @GetMapping("/audit")
    String list(@RequestParam Optional<Long> after, Model model) {
        List<Audit.Entry> entries =
                lease.read(workspace -> workspace.get(Audit.class).before(after.orElse(Long.MAX_VALUE), Page.FETCH));
        model.addAttribute("page", Page.of(entries, Audit.Entry::id));
        return "audit";
    }
}
