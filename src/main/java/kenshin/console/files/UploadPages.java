package kenshin.console.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import kenshin.console.BackgroundTask;
import kenshin.console.BackgroundTasks;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.ScratchFolder;
import kenshin.console.form.UploadGuard;
import kenshin.console.view.ShownResults;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Caller;
import kenshin.nightly.ImportPreview.Fate;
import kenshin.nightly.ImportPreview.Preview;
import kenshin.nightly.Task;
import kenshin.store.Audit;
import kenshin.store.Notice;
import kenshin.store.Rehearsal;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** Adds a file to the input folder, once its uploader has seen what it would change. */
@Controller
final class UploadPages {
    private final DatabaseAccess data;
    private final BackgroundTasks background;
    private final ScratchFolder scratch;
    private final Console.Settings settings;
    private final UploadGuard guard;

    /** By user. Each has one at most, so that those which are never confirmed cannot fill the disk. */
    private final Map<String, CheckedUpload> waiting = new ConcurrentHashMap<>();

    private record CheckedUpload(Upload upload, String path, BackgroundTask work, AtomicReference<Preview> preview) {
        /** A file that would be refused whole never joins: a refused tariff or rate would hold every bill. */
        boolean isFit() {
            Preview seen = preview.get();
            return seen != null && (seen.fate() == Fate.TAKEN || seen.fate() == Fate.REPLACEMENT);
        }
    }

    UploadPages(
            DatabaseAccess data,
            BackgroundTasks background,
            ScratchFolder scratch,
            Console.Settings settings,
            UploadGuard guard) {
        this.data = data;
        this.background = background;
        this.scratch = scratch;
        this.settings = settings;
        this.guard = guard;
    }

    @PostMapping("/uploads")
    String receive(@RequestParam(defaultValue = "") String folder, @RequestParam MultipartFile file, Caller caller) {
        Path input = settings.requireInput();
        Path stage = scratch.folder("upload-" + UUID.randomUUID());
        try {
            return check(new Upload(input, stage, folder, file), caller);
        } catch (RuntimeException e) {
            SafeFiles.deleteFolder(stage);
            throw e;
        }
    }

    @GetMapping("/uploads/{id}")
    String findings(@PathVariable String id, Caller caller, @RequestAttribute ValueFormat w, Model model) {
        CheckedUpload checked = find(id, caller);
        BackgroundTask.State work = checked.work().state();
        model.addAttribute("path", checked.path());
        model.addAttribute(
                "preview", work.outcome() == null ? null : checked.preview().get());
        model.addAttribute("fit", work.outcome() != null && checked.isFit());
        work.describe(w, model);
        return "upload";
    }

    /** For a check that found a run at work. */
    @PostMapping("/uploads/{id}/again")
    String again(@PathVariable String id, Caller caller) {
        return check(find(id, caller).upload(), caller);
    }

    @PostMapping("/uploads/{id}/confirm")
    String confirm(@PathVariable String id, @RequestParam(defaultValue = "false") boolean now, Caller caller) {
        CheckedUpload checked = find(id, caller);
        Upload upload = checked.upload();
        if (!checked.isFit()) {
            throw new RefusedException("console.upload.unfit");
        }
        guard.requireAllowedIn(upload.folder());
        String hash = upload.sha256();
        String path = upload.freePath();
        data.read(workspace -> {
            workspace
                    .get(Audit.class)
                    .witness(caller.operator(), "upload", path, "SHA-256 " + hash, () -> upload.joinAs(path));
            return upload;
        });
        forget(checked, caller);
        if (now && background.running().isEmpty()) {
            return background
                    .perform(caller, Task.importing(settings.requireInput()))
                    .redirectToItsPage();
        }
        return ShownResults.redirect(
                "/uploads",
                List.of(Notice.of(
                        Notice.Level.INFO,
                        "console.upload.joined",
                        Path.of(path).getFileName())));
    }

    @PostMapping("/uploads/{id}/cancel")
    String cancel(@PathVariable String id, Caller caller) {
        forget(find(id, caller), caller);
        return "redirect:/uploads";
    }

    private String check(Upload upload, Caller caller) {
        guard.requireAllowedIn(upload.folder());
        String path = upload.freePath();
        AtomicReference<Preview> preview = new AtomicReference<>();
        BackgroundTask work = background.start(caller, Message.of("console.command.check"), following -> {
            Run run = following.unrecorded();
            preview.set(data.write(following, Rehearsal.COMMAND, workspace -> upload.preview(workspace, run, path)));
            return run.outcome();
        });
        Optional.ofNullable(waiting.put(caller.operator(), new CheckedUpload(upload, path, work, preview)))
                .filter(earlier -> !earlier.upload().equals(upload))
                .ifPresent(earlier -> earlier.upload().remove());
        return "redirect:/uploads/" + work.state().id();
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
