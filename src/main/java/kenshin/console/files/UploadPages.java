package kenshin.console.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import kenshin.console.BackgroundTask;
import kenshin.console.BackgroundTasks;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.ScratchFolder;
import kenshin.console.view.ListPage;
import kenshin.console.view.ShownResults;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.InputFiles;
import kenshin.intake.InputFolder;
import kenshin.nightly.Caller;
import kenshin.store.Audit;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import kenshin.store.SafeFiles;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** Adds a file to the input folder, once its uploader has seen what {@code check} finds in it. */
@Controller
final class UploadPages {
    private final DatabaseAccess data;
    private final BackgroundTasks background;
    private final ScratchFolder scratch;
    private final Console.Settings settings;

    /** By user. Each has one at most, so that those which are never confirmed cannot fill the disk. */
    private final Map<String, CheckedUpload> waiting = new ConcurrentHashMap<>();

    private record CheckedUpload(Upload upload, BackgroundTask work) {}

    UploadPages(DatabaseAccess data, BackgroundTasks background, ScratchFolder scratch, Console.Settings settings) {
        this.data = data;
        this.background = background;
        this.scratch = scratch;
        this.settings = settings;
    }

    @GetMapping("/uploads")
    String form(@RequestParam Optional<Long> after, Model model) {
        List<InputFiles.Seen> files = data.read(
                workspace -> workspace.get(InputFiles.class).before(after.orElse(Long.MAX_VALUE), ListPage.FETCH));
        model.addAttribute("page", ListPage.of(files, InputFiles.Seen::id));
        model.addAttribute("folders", InputFolder.FOLDERS);
        model.addAttribute("limit", settings.uploadLimitMb());
        return "uploads";
    }

    @PostMapping("/uploads")
    String receive(@RequestParam String folder, @RequestParam MultipartFile file, Caller caller) {
        Path input = settings.requireInput();
        Path stage = scratch.folder("upload-" + UUID.randomUUID());
        try {
            Upload upload = new Upload(input, stage, folder, file);
            BackgroundTask work = background.start(
                    caller,
                    Message.of("console.command.check"),
                    following -> upload.check(following, settings.clock()));
            Optional.ofNullable(waiting.put(caller.operator(), new CheckedUpload(upload, work)))
                    .ifPresent(earlier -> earlier.upload().remove());
            return "redirect:/uploads/" + work.state().id();
        } catch (RuntimeException e) {
            SafeFiles.deleteFolder(stage);
            throw e;
        }
    }

    @GetMapping("/uploads/{id}")
    String findings(@PathVariable String id, Caller caller, @RequestAttribute ValueFormat w, Model model) {
        CheckedUpload checked = find(id, caller);
        BackgroundTask.State work = checked.work().state();
        model.addAttribute("path", checked.upload().path());
        model.addAttribute("fit", isFit(work));
        work.describe(w, model);
        return "upload";
    }

    @PostMapping("/uploads/{id}/confirm")
    String confirm(@PathVariable String id, Caller caller) {
        CheckedUpload checked = find(id, caller);
        Upload upload = checked.upload();
        if (!isFit(checked.work().state())) {
            throw new RefusedException("console.upload.unfit");
        }
        String hash = upload.sha256();
        data.read(workspace -> {
            workspace
                    .get(Audit.class)
                    .witness(caller.operator(), "upload", upload.path(), "SHA-256 " + hash, upload::join);
            return upload;
        });
        forget(checked, caller);
        return ShownResults.redirect(
                "/uploads", List.of(Notice.of(Notice.Level.INFO, "console.upload.joined", upload.path())));
    }

    @PostMapping("/uploads/{id}/cancel")
    String cancel(@PathVariable String id, Caller caller) {
        forget(find(id, caller), caller);
        return "redirect:/uploads";
    }

    /** A file that would be refused whole never joins: a refused tariff or rate would hold every bill. */
    private static boolean isFit(BackgroundTask.State check) {
        return check.outcome() != null && check.outcome().exitCode() != ExitCode.FAILED;
    }

    private CheckedUpload find(String id, Caller caller) {
        return Optional.ofNullable(waiting.get(caller.operator()))
                .filter(checked -> checked.work().state().id().equals(id))
                .orElseThrow(NotFoundException::new);
    }

    private void forget(CheckedUpload checked, Caller caller) {
        waiting.remove(caller.operator(), checked);
        checked.upload().remove();
    }
}
