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
import java.util.Objects;
import java.util.regex.Pattern;
import kenshin.core.RefusedException;
import kenshin.intake.InputFile;
import kenshin.intake.InputFolder;
import kenshin.nightly.ImportPreview;
import kenshin.nightly.Workspace;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** A file that waits, outside the input folder, for its check and then for its uploader's word. */
final class Upload {
    /** No separator, no leading dot, and nothing that a shell, Windows or a spreadsheet reads as more than a name. */
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[\\p{L}\\p{N}][\\p{L}\\p{N}_. ()（）・\u3000-]*(?<![. ])");

    private static final Pattern GRID_NAME = Pattern.compile("(?i)W5\\d+\\.(xml|zip)");

    private static final int MAX_NAME_BYTES = 200;

    private final Path input;
    private final Path stage;
    private final String wanted;
    private final InputFile file;

    /**
     * Copies the file into an input folder of its own.
     *
     * @param stage an empty folder
     * @param kind a {@link Destination}'s id, or empty to have it told from the content
     */
    Upload(Path input, Path stage, String kind, MultipartFile sent) {
        String name = Normalizer.normalize(Objects.toString(sent.getOriginalFilename(), ""), Normalizer.Form.NFC);
        if (sent.isEmpty()) {
            throw new RefusedException("console.upload.empty");
        }
        if (name.getBytes(UTF_8).length > MAX_NAME_BYTES || !NAME.matcher(name).matches()) {
            throw new RefusedException("console.upload.bad_name", name);
        }
        Path received = stage.resolve(".received").resolve(name);
        SafeFiles.write(received, out -> {
            try (InputStream in = sent.getInputStream()) {
                in.transferTo(out);
            }
        });
        Destination destination = kind.isEmpty()
                ? Destination.toldFrom(received, InputFolder.scan(input).columns())
                        .orElseThrow(() -> new RefusedException("upload.kind_in_doubt", name))
                : Destination.chosen(kind);
        this.input = input;
        this.stage = stage;
        this.wanted = destination.pathOf(name);
        SafeFiles.createFolder(stage.resolve(destination.folder()));
        SafeFiles.publish(received, stage.resolve(wanted));
        this.file = InputFolder.scan(stage).files().stream()
                .findFirst()
                .orElseThrow(() -> new RefusedException("upload.not_that_kind", name));
        // The grid operator's revision is in the name, so a number added to it would let an old file pass for the
        // latest.
        if (GRID_NAME.matcher(name).matches()
                && Files.isRegularFile(input.resolve(wanted))
                && !SafeFiles.sha256(input.resolve(wanted)).equals(sha256())) {
            throw new RefusedException("upload.same_revision", name);
        }
    }

    String folder() {
        return wanted.substring(0, wanted.indexOf('/'));
    }

    /** Within the input folder. A name that is taken gets a number, since a bank gives every file the same one. */
    String freePath() {
        String extension = StringUtils.getFilenameExtension(wanted);
        String path = wanted;
        for (int number = 2; Files.exists(input.resolve(path), LinkOption.NOFOLLOW_LINKS); number++) {
            path = StringUtils.stripFilenameExtension(wanted) + "." + number
                    + (extension == null ? "" : "." + extension);
        }
        return path;
    }

    ImportPreview.Preview preview(Workspace workspace, Run run, String path) {
        return workspace
                .get(ImportPreview.class)
                .of(run, InputFolder.scan(input), new InputFile(path, file.path(), file.kind()));
    }

    String sha256() {
        return SafeFiles.sha256(file.path());
    }

    /** Appears in the input folder whole, and never in place of another file. */
    synchronized void joinAs(String path) {
        Path target = input.resolve(path);
        Path draft = SafeFiles.writeDraft(target, out -> Files.copy(file.path(), out));
        try {
            nameIfFree(draft, target);
        } catch (FileAlreadyExistsException e) {
            throw new RefusedException("upload.overtaken");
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
}
