package kenshin.console.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.InputFolder;
import kenshin.nightly.Caller;
import kenshin.nightly.Check;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apache.commons.io.function.Uncheck;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.multipart.MultipartFile;

/** A file that waits, outside the input folder, for its check and then for its uploader's word. */
final class Upload {
    /** No separator, no leading dot, and nothing that a shell, Windows or a spreadsheet reads as more than a name. */
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[\\p{L}\\p{N}][\\p{L}\\p{N}_. ()（）・\u3000-]*(?<![. ])");

    private static final int MAX_NAME_BYTES = 200;

    /** These are checked against the tariffs and rates; any other file is checked on its own. */
    private static final List<String> NEED_PRICES = List.of("tariffs", "rates", "contracts");

    private final Path input;
    private final Path stage;
    private final String path;

    /**
     * Copies the file into an input folder of its own.
     *
     * @param stage an empty folder
     */
    Upload(Path input, Path stage, String folder, MultipartFile file) {
        String name = Normalizer.normalize(Objects.toString(file.getOriginalFilename(), ""), Normalizer.Form.NFC);
        if (!InputFolder.FOLDERS.contains(folder) || file.isEmpty()) {
            throw new RefusedException("console.upload.empty");
        }
        if (name.getBytes(UTF_8).length > MAX_NAME_BYTES || !NAME.matcher(name).matches()) {
            throw new RefusedException("console.upload.bad_name", name);
        }
        this.input = input;
        this.stage = stage;
        this.path = folder + "/" + name;
        if (Files.exists(input.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
            throw new RefusedException("console.upload.exists", path);
        }
        SafeFiles.write(stage.resolve(path), out -> {
            try (InputStream in = file.getInputStream()) {
                in.transferTo(out);
            }
        });
        if (InputFolder.scan(stage).files().isEmpty()) {
            throw new RefusedException("console.upload.not_understood", name, folder);
        }
        borrow("settings.yaml");
        if (NEED_PRICES.contains(folder)) {
            borrow("tariffs");
            borrow("rates");
        }
    }

    /** Within the input folder. */
    String path() {
        return path;
    }

    /** Runs {@code check}, and tells the caller only what it finds in this file. */
    Outcome check(Caller caller, Clock clock) {
        Run own = caller.unrecorded();
        Progress filter = new Progress() {
            @Override
            public void begin(Message task, long total) {
                caller.progress().begin(task, total);
            }

            @Override
            public void advance(long done) {
                caller.progress().advance(done);
            }

            @Override
            public void notice(Notice notice) {
                if (notice.place().equals(path) || notice.place().startsWith(path + ":")) {
                    own.tell(notice);
                }
            }
        };
        Check.run(caller.followedBy(filter), stage, clock);
        return own.outcome();
    }

    String sha256() {
        return SafeFiles.sha256(stage.resolve(path));
    }

    /** Appears in the input folder whole, and never in place of another file. */
    synchronized void join() {
        Path target = input.resolve(path);
        Path draft = SafeFiles.writeDraft(target, out -> Files.copy(stage.resolve(path), out));
        try {
            nameIfFree(draft, target);
        } catch (FileAlreadyExistsException e) {
            throw new RefusedException("console.upload.exists", path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            SafeFiles.delete(draft);
        }
    }

    void remove() {
        SafeFiles.deleteFolder(stage);
    }

    /** A link fails in one step if the name is taken. Where there are none, as on some shares, a move looks first. */
    private static void nameIfFree(Path draft, Path target) throws IOException {
        try {
            Files.createLink(target, draft);
        } catch (UnsupportedOperationException | FileSystemException e) {
            Files.move(draft, target);
        }
    }

    private void borrow(String name) {
        if (Files.exists(input.resolve(name))) {
            Uncheck.run(() -> FileSystemUtils.copyRecursively(input.resolve(name), stage.resolve(name)));
        }
    }
}
