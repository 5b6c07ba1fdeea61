package kenshin.console.bank;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import kenshin.collection.refund.Refund;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundFiles;
import kenshin.collection.refund.RefundFolder;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.Attachment;
import kenshin.console.view.ListPage;
import kenshin.console.view.MemberNames;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.Arrears;
import kenshin.ledger.Subledgers;
import kenshin.nightly.Caller;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Who is owed a refund, and the files that pay them. */
@Controller
record RefundPages(DatabaseAccess data, Forms forms) {
    static final Place LIST = Place.withoutSubject("bank", "/refunds");
    static final Place FILE = new Place(
            "bank",
            "/refunds/{subject}",
            (name, workspace, today, words) -> named(workspace.get(RefundFiles.class), name)
                    .map(file -> words.text("dispatch.refund.file", file.date(), file.records(), file.total())));

    record Listed(RefundFile file, Journey journey) {}

    static Optional<RefundFile> named(RefundFiles files, String name) {
        return files.all().stream().filter(file -> file.name().equals(name)).findFirst();
    }

    @GetMapping("/refunds")
    String list(Caller caller, Model model) {
        return data.read(workspace -> {
            Map<String, Yen> owed = new LinkedHashMap<>();
            LongSummaryStatistics yen = new LongSummaryStatistics();
            workspace.get(Arrears.class).forEachRefund(caller.today(), (party, refund) -> {
                yen.accept(refund.wholeYen());
                if (owed.size() < ListPage.SIZE) {
                    owed.merge(party.contractId(), refund, Yen::plus);
                }
            });
            model.addAttribute("owed", owed);
            model.addAttribute("count", yen.getCount());
            model.addAttribute("total", Yen.of(yen.getSum()));
            model.addAttribute("names", MemberNames.of(workspace, owed.keySet(), caller.today()));
            model.addAttribute(
                    "files",
                    workspace.get(RefundFiles.class).all().stream()
                            .sorted(Comparator.comparing(RefundFile::date)
                                    .thenComparing(RefundFile::edition)
                                    .reversed())
                            .limit(ListPage.SIZE)
                            .map(file -> new Listed(file, Journey.of(workspace, file)))
                            .toList());
            model.addAttribute("section", LIST.section());
            forms.offer(LIST, "", workspace, caller, model);
            return "refunds";
        });
    }

    @GetMapping("/refunds/{name}")
    String show(@PathVariable String name, @RequestParam(defaultValue = "") String after, Caller caller, Model model) {
        return data.read(workspace -> {
            RefundFiles files = workspace.get(RefundFiles.class);
            RefundFile file = named(files, name).orElseThrow(NotFoundException::new);
            List<Refund> refunds = files.after(file, after, ListPage.FETCH);
            model.addAttribute("file", file);
            model.addAttribute("journey", Journey.of(workspace, file));
            model.addAttribute("page", ListPage.of(refunds, Refund::contractId));
            model.addAttribute(
                    "returned",
                    workspace
                            .get(Subledgers.class)
                            .of(refunds.stream().map(Refund::contractId).toList())
                            .stream()
                            .filter(book -> book.find(
                                            file.entryIdOf(book.party().contractId()))
                                    .filter(entry -> book.standing(entry).isEmpty())
                                    .isPresent())
                            .map(book -> book.party().contractId())
                            .toList());
            model.addAttribute("section", FILE.section());
            forms.offer(FILE, name, workspace, caller, model);
            return "refund-file";
        });
    }

    @PostMapping("/refunds/{name}/download")
    ResponseEntity<byte[]> download(@PathVariable String name, Caller caller) {
        return data.read(workspace -> {
            RefundFile file = named(workspace.get(RefundFiles.class), name).orElseThrow(NotFoundException::new);
            if (file.status() != RefundFile.Status.WRITTEN) {
                throw new RefusedException("dispatch.refund.closed");
            }
            byte[] bytes = workspace.get(RefundFolder.class).bytesOf(file);
            Journey.recordDownload(workspace, caller, Journey.nameOf(file), file.sha256());
            return Attachment.of(Journey.nameOf(file), MediaType.APPLICATION_OCTET_STREAM)
                    .body(bytes);
        });
    }
}
