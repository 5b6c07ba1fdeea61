package kenshin.console.receipts;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.collection.konbini.StorePayment;
import kenshin.collection.konbini.StorePayments;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.BankLines;
import kenshin.collection.transfer.LinePostings;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.ListPage;
import kenshin.console.view.MemberNames;
import kenshin.console.view.ValueFormat;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** The lines of the bank account: those that wait for a clerk, a month's, and each with its forms. */
@Controller
record TransferPages(DatabaseAccess data, Forms forms, Likely likely) {
    static final Place LINE = new Place(
            "bank",
            "/transfers/{subject}",
            (id, workspace, today, words) ->
                    workspace.get(BankLines.class).find(id).map(line -> describe(line, words)));

    static String describe(BankLine line, ValueFormat words) {
        return words.text("receipts.line", line.paidOn(), line.title(), line.amount());
    }

    @GetMapping("/transfers")
    String list(
            @RequestParam Optional<YearMonth> month,
            @RequestParam(defaultValue = "") String after,
            @RequestAttribute("w") ValueFormat words,
            Caller caller,
            Model model) {
        return data.read(workspace -> {
            BankLines lines = workspace.get(BankLines.class);
            ListPage<BankLine> page = ListPage.of(
                    month.map(booked -> lines.bookedIn(booked, after, ListPage.FETCH))
                            .orElseGet(() -> lines.waitingAfter(after, ListPage.FETCH)),
                    BankLine::id);
            model.addAttribute("page", page);
            model.addAttribute("month", month.orElse(null));
            model.addAttribute("thisMonth", YearMonth.from(caller.today()));
            model.addAttribute(
                    "atStores",
                    month.isPresent()
                            ? List.of()
                            : workspace
                                    .get(StorePayments.class)
                                    .after(StorePayment.Status.UNASSIGNED, "", ListPage.SIZE));
            explain(workspace, page.items(), caller, words, model);
            return "transfers";
        });
    }

    @GetMapping("/transfers/{id}")
    String show(@PathVariable String id, @RequestAttribute("w") ValueFormat words, Caller caller, Model model) {
        return data.read(workspace -> {
            BankLine line = workspace.get(BankLines.class).find(id).orElseThrow(NotFoundException::new);
            model.addAttribute("line", line);
            model.addAttribute("title", describe(line, words));
            model.addAttribute(
                    "partner",
                    workspace.get(BankLines.class).find(line.fate().partner()).orElse(null));
            model.addAttribute(
                    "typed",
                    workspace
                            .get(Ledger.class)
                            .entries(List.of(line.fate().partner()))
                            .get(line.fate().partner()));
            explain(workspace, List.of(line), caller, words, model);
            forms.offer(LINE, id, workspace, caller, model);
            return "transfer";
        });
    }

    private void explain(Workspace workspace, List<BankLine> lines, Caller caller, ValueFormat words, Model model) {
        Map<String, List<Entry>> shares = workspace.get(LinePostings.class).sharesOf(lines);
        model.addAttribute("shares", shares);
        model.addAttribute(
                "names",
                MemberNames.of(
                        workspace,
                        shares.values().stream()
                                .flatMap(List::stream)
                                .map(share -> share.party().contractId())
                                .distinct()
                                .toList(),
                        caller.today()));
        model.addAttribute(
                "likely",
                likely.of(
                        Likely.Books.of(workspace),
                        lines.stream().filter(line -> line.standing().waits()).toList(),
                        caller.today(),
                        words));
        model.addAttribute("section", LINE.section());
    }
}
