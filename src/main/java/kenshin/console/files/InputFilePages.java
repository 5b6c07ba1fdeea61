package kenshin.console.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.DoubleClicks;
import kenshin.console.NotFoundException;
import kenshin.console.ScratchFolder;
import kenshin.console.view.Attachment;
import kenshin.console.view.ListPage;
import kenshin.console.view.ValueFormat;
import kenshin.core.Fault;
import kenshin.core.RefusedException;
import kenshin.formats.csv.InputTable;
import kenshin.intake.InputFiles;
import kenshin.intake.InputFolder;
import kenshin.intake.InputKind;
import kenshin.intake.RehearsedImport;
import kenshin.intake.RejectedRowFiles;
import kenshin.intake.WaitingFiles;
import kenshin.nightly.Caller;
import kenshin.store.Audit;
import kenshin.store.SafeFiles;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The files that wait and those that runs have read, and the tables that a clerk can fill in or mend. */
@Controller
record InputFilePages(
        DatabaseAccess data, Console.Settings settings, ScratchFolder scratch, WithdrawInputForm withdrawal) {
    private static final MediaType WORKBOOK =
            MediaType.valueOf("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    /** A file of which nothing counts yet. */
    record Untaken(String name, InputKind kind, WaitingFiles.State state, List<Fault> faults, String withdrawAt) {}

    @GetMapping("/uploads")
    String list(@RequestParam Optional<Long> after, Model model) {
        model.addAttribute("kinds", Destination.ALL);
        model.addAttribute("templates", InputTable.values());
        model.addAttribute("limit", settings.uploadLimitMb());
        return data.read(workspace -> {
            List<InputFiles.Seen> files =
                    workspace.get(InputFiles.class).before(after.orElse(Long.MAX_VALUE), ListPage.FETCH);
            model.addAttribute("page", ListPage.of(files, InputFiles.Seen::id));
            model.addAttribute("copies", workspace.get(RejectedRowFiles.class).copyNames());
            model.addAttribute("untaken", untaken(workspace.get(WaitingFiles.class), model));
            return "uploads";
        });
    }

    @GetMapping("/uploads/templates/{code}")
    ResponseEntity<byte[]> template(@PathVariable String code) throws IOException {
        InputTable table = Stream.of(InputTable.values())
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        table.writeTemplate(workbook);
        return Attachment.of(table.stem() + ".xlsx", WORKBOOK).body(workbook.toByteArray());
    }

    /** The rows may hold account numbers, so this is audited. They pass through a file, so that a slow browser keeps no run waiting. */
    @PostMapping("/uploads/rejected/{fileId}")
    ResponseEntity<InputStreamResource> rejectedRows(@PathVariable long fileId, Caller caller) throws IOException {
        Path copy = scratch.folder("rejected").resolve(UUID.randomUUID().toString());
        String name = data.read(workspace -> {
            RejectedRowFiles files = workspace.get(RejectedRowFiles.class);
            String found = Optional.ofNullable(files.copyNames().get(fileId)).orElseThrow(NotFoundException::new);
            SafeFiles.write(copy, out -> files.writeCopy(fileId, caller.language(), out));
            if (!DoubleClicks.repeatsADownload()) {
                workspace.get(Audit.class).witness(caller.operator(), "download", found, "", () -> {});
            }
            return found;
        });
        return Attachment.of(name, new MediaType("text", "csv", UTF_8))
                .body(new InputStreamResource(Files.newInputStream(copy, StandardOpenOption.DELETE_ON_CLOSE)));
    }

    private List<Untaken> untaken(WaitingFiles files, Model model) {
        Path input = settings.input();
        if (input == null) {
            return List.of();
        }
        try {
            InputFolder folder = InputFolder.scan(input);
            return files.in(folder).stream()
                    .map(waiting -> new Untaken(
                            String.valueOf(waiting.file().path().getFileName()),
                            waiting.file().kind() == InputKind.BANK_RESULT
                                    ? RehearsedImport.identified(waiting.file(), folder)
                                            .kind()
                                    : waiting.file().kind(),
                            waiting.state(),
                            files.faultsOf(waiting).stream().limit(1).toList(),
                            withdrawal.address(waiting.file().name())))
                    .toList();
        } catch (RefusedException e) {
            model.addAttribute("trouble", e.text(ValueFormat.languageOfRequest()));
            return List.of();
        }
    }
}
