package kenshin.console.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.billing.Invoices;
import kenshin.collection.arrears.LetterHistory;
import kenshin.collection.refund.RefundAccounts;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.EntryNames;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.standing.MemberStanding;
import kenshin.console.view.Chart;
import kenshin.console.view.ListPage;
import kenshin.console.view.ValueFormat;
import kenshin.intake.Contracts;
import kenshin.intake.MemberSearch;
import kenshin.intake.PriceStore;
import kenshin.intake.UsageHistory;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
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
record MemberPages(DatabaseAccess data, Console.Settings settings, Forms forms) {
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
            ValueFormat words =
                    new ValueFormat(caller.language(), settings.clock().getZone());
            showAccount(terms, workspace, words, caller.today(), model);
            model.addAttribute(
                    "latest",
                    invoices.stream()
                            .filter(Invoices.Filed::stands)
                            .findFirst()
                            .map(Invoices.Filed::invoice)
                            .map(invoice -> Map.entry(
                                    invoice.number(),
                                    new Comparisons(workspace, words, invoice.bill()).inShort(invoices)))
                            .orElse(null));
            model.addAttribute("errands", Errand.arrange(forms.offersFor(Place.MEMBER, id, workspace, caller)));
            return "member";
        });
    }

    private static void showAccount(
            List<ContractTerm> terms, Workspace workspace, ValueFormat words, LocalDate today, Model model) {
        String id = terms.get(0).contractId();
        Statements.Statement statement = workspace.get(Statements.class).of(id);
        List<Subledger> books = workspace.get(Subledgers.class).of(List.of(id));
        model.addAttribute("standing", MemberStanding.of(terms, books, workspace, words, today));
        model.addAttribute("statement", statement);
        model.addAttribute("entries", StatementRow.of(statement, books, words));
        model.addAttribute(
                "debtNames",
                books.stream()
                        .flatMap(book -> book.debts().stream()
                                .map(debt -> Map.entry(
                                        debt.item().entryId(),
                                        EntryNames.of(book.entryOf(debt.item().entryId()), words))))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        model.addAttribute("letters", workspace.get(LetterHistory.class).before(Long.MAX_VALUE, id, ListPage.FETCH));
        model.addAttribute(
                "refundAccount",
                workspace.get(RefundAccounts.class).of(List.of(id)).get(id));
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
