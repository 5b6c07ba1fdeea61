package kenshin.console.billing;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.billing.HoldSearch;
import kenshin.billing.Invoices;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.Chart;
import kenshin.console.view.ListPage;
import kenshin.intake.Contracts;
import kenshin.intake.MemberSearch;
import kenshin.intake.PriceStore;
import kenshin.intake.UsageHistory;
import kenshin.ledger.Statements;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.tariff.Plan;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** Finding a member, and all that is known about one contract. */
@Controller
record MemberPages(DatabaseAccess data, Forms forms) {
    /** Shows the same month of last year beside the latest. */
    private static final int MONTHS_IN_CHART = 13;

    @GetMapping("/members")
    String search(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String after,
            Caller caller,
            Model model) {
        return data.read(workspace -> {
            Optional<Invoices.Filed> invoice = workspace.get(Invoices.class).find(q);
            if (invoice.isPresent()) {
                return "redirect:/invoices/" + invoice.get().invoice().number();
            }
            model.addAttribute("q", q);
            List<ContractTerm> found = workspace.get(MemberSearch.class).find(q, after, caller.today(), ListPage.FETCH);
            model.addAttribute(
                    "page",
                    ListPage.of(found, ContractTerm::contractId)
                            .map(terms -> terms.stream().distinct().toList()));
            model.addAttribute("plans", planNames(workspace));
            forms.offer(Place.MEMBERS, "", workspace, caller, model);
            return "members";
        });
    }

    @GetMapping("/members/{id}")
    String show(@PathVariable String id, Caller caller, Model model) {
        return data.read(workspace -> {
            List<ContractTerm> terms = workspace.get(Contracts.class).of(id);
            if (terms.isEmpty()) {
                throw new NotFoundException();
            }
            ContractTerm term = Contracts.inForce(terms, caller.today());
            List<Invoices.Filed> invoices = workspace.get(Invoices.class).under(term);
            model.addAttribute("term", term);
            model.addAttribute("terms", terms);
            model.addAttribute("plans", planNames(workspace));
            model.addAttribute("invoices", invoices);
            model.addAttribute(
                    "usage",
                    usageChart(
                                    invoices,
                                    workspace
                                            .get(UsageHistory.class)
                                            .kwhByMonth(List.of(term.supplyPoint()))
                                            .getOrDefault(id, Map.of()))
                            .orElse(null));
            model.addAttribute("statement", workspace.get(Statements.class).of(id));
            model.addAttribute("holds", workspace.get(HoldSearch.class).at(term.supplyPoint(), ListPage.FETCH));
            forms.offer(Place.MEMBER, id, workspace, caller, model);
            return "member";
        });
    }

    private static Map<String, String> planNames(Workspace workspace) {
        return workspace.get(PriceStore.class).tariffs().plans().stream()
                .collect(Collectors.toMap(Plan::id, Plan::name));
    }

    private static Optional<Chart> usageChart(List<Invoices.Filed> invoices, Map<YearMonth, Long> history) {
        Map<YearMonth, Long> kwh = invoices.stream()
                .filter(Invoices.Filed::stands)
                .map(filed -> filed.invoice().bill())
                .collect(Collectors.toMap(Bill::month, Bill::kwh, Long::sum, HashMap::new));
        history.forEach((month, past) -> kwh.merge(month, past, Long::sum));
        return kwh.keySet().stream()
                .max(Comparator.naturalOrder())
                .map(latest -> Chart.of(Chart.monthsUpTo(latest, MONTHS_IN_CHART)
                        .map(month -> new Chart.Value(
                                month, kwh.getOrDefault(month, 0L), Objects.toString(kwh.get(month), "")))
                        .toList()));
    }
}
