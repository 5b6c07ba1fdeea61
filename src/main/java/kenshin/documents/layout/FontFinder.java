package kenshin.documents.layout;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import kenshin.formats.pdf.Face;
import kenshin.formats.pdf.StandardFace;
import kenshin.formats.pdf.TrueTypeFace;
import kenshin.formats.pdf.Typeface;
import kenshin.store.Run;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Puts a typeface together from the font that was asked for and those that are installed. */
@Component
@API(status = API.Status.INTERNAL)
public final class FontFinder {
    public static final String STANDARD = "standard";

    /** Known by file name, best first. Many other fonts have kanji too, but in Chinese forms. */
    private static final List<String> JAPANESE = List.of(
            "bizudgothic-regular.ttf",
            "biz-udgothicr.ttc",
            "ipaexg.ttf",
            "ipag.ttf",
            "meiryo.ttc",
            "yugothm.ttc",
            "notosansjp-regular.ttf",
            "takaogothic.ttf",
            "vl-gothic-regular.ttf",
            "msgothic.ttc");

    /** For single characters only: the kanji of family registers, and accented letters. */
    private static final List<String> RESERVE = List.of("ipamjm.ttf", "ipaexm.ttf", "dejavusans.ttf", "arial.ttf");

    private static final String PROOF_OF_JAPANESE = "円検針請求書のメ0" + Typeface.SUBSTITUTE;
    private static final int FOLDER_DEPTH = 5;

    private final Map<Path, Face> opened = new ConcurrentHashMap<>();

    /** Warns if it had to fall back on the standard font. */
    public Typeface typeface(Run run, @Nullable String font) {
        Typeface typeface = typeface(font);
        if (font == null && typeface.main() instanceof StandardFace) {
            run.warn("documents.no_font");
        }
        return typeface;
    }

    /** With no font given, the best that is installed, or else the standard font. */
    public Typeface typeface(@Nullable String font) {
        if (STANDARD.equals(font)) {
            return new Typeface(new StandardFace(), null, List.of());
        }
        Map<String, Path> installed = installed();
        List<Supplier<Optional<Face>>> reserves = Stream.concat(JAPANESE.stream(), RESERVE.stream())
                .map(installed::get)
                .filter(Objects::nonNull)
                .<Supplier<Optional<Face>>>map(file -> () -> usable(file))
                .toList();
        Optional<Path> main = Optional.ofNullable(font)
                .map(Path::of)
                .or(() -> JAPANESE.stream()
                        .map(installed::get)
                        .filter(Objects::nonNull)
                        .filter(file ->
                                usable(file).filter(FontFinder::isJapanese).isPresent())
                        .findFirst());
        return new Typeface(
                main.map(this::japaneseFace).orElseGet(StandardFace::new),
                main.flatMap(this::boldBeside).orElse(null),
                reserves);
    }

    private Face japaneseFace(Path file) {
        Face face = opened.computeIfAbsent(file, TrueTypeFace::open);
        if (!isJapanese(face)) {
            throw new RefusedException("documents.font_not_japanese", file);
        }
        return face;
    }

    private static boolean isJapanese(Face face) {
        return PROOF_OF_JAPANESE
                .chars()
                .allMatch(character -> face.glyph(character, Face.NO_SELECTOR) != Face.NO_GLYPH);
    }

    private Optional<Face> boldBeside(Path regular) {
        String name = String.valueOf(regular.getFileName());
        String bold = name.replace("Regular", "Bold")
                .replace("GothicR.", "GothicB.")
                .replace("meiryo.", "meiryob.")
                .replace("YuGothM.", "YuGothB.");
        return bold.equals(name) ? Optional.empty() : usable(regular.resolveSibling(bold));
    }

    /** A font that nobody asked for is passed over if it will not do. */
    private Optional<Face> usable(Path file) {
        try {
            return Optional.of(opened.computeIfAbsent(file, TrueTypeFace::open));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    /** Where Linux, macOS and Windows keep fonts. The property exists so that a test can have a system without. */
    private static List<Path> folders() {
        String only = System.getProperty("kenshin.font-folder");
        String home = System.getProperty("user.home");
        Stream<String> usual = Stream.of(
                home + "/.local/share/fonts",
                home + "/.fonts",
                "/usr/local/share/fonts",
                "/usr/share/fonts",
                home + "/Library/Fonts",
                "/Library/Fonts",
                home + "/AppData/Local/Microsoft/Windows/Fonts",
                "C:/Windows/Fonts");
        return (only == null ? usual : Stream.of(only)).map(Path::of).toList();
    }

    /** By file name in lower case. */
    private static Map<String, Path> installed() {
        Map<String, Path> files = new HashMap<>();
        SimpleFileVisitor<Path> collector = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                files.putIfAbsent(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT), file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException absentOrClosed) {
                return FileVisitResult.CONTINUE;
            }
        };
        for (Path folder : folders()) {
            Uncheck.run(
                    () -> Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), FOLDER_DEPTH, collector));
        }
        return files;
    }
}
