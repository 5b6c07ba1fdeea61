package kenshin.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import kenshin.core.Area;
import kenshin.core.RefusedException;
import kenshin.intake.InputFolder;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The input folders that the build packs into the jar: the sample, and the starter for a new retailer. */
public final class SampleFiles {
    private static final String SAMPLE = "sample-input/";
    private static final String STARTER = "kenshin/starter/";

    private static final String AREA_STARTER = "kenshin/area-starter/";

    private SampleFiles() {}

    /** Unpacks the whole sample. A file that is already there with other content is an error, and is not replaced. */
    static void copyTo(Path folder) {
        unpack(SAMPLE, folder, name -> true);
    }

    public static void copyStarterTo(Path folder) {
        start(folder, read(STARTER));
    }

    /** The files for every area replace the plain starter's, and the area's own are added to their ends. */
    @API(status = API.Status.INTERNAL)
    public static void copyStarterTo(Path folder, Area area) {
        Map<String, byte[]> files = read(STARTER);
        files.putAll(read(AREA_STARTER + "every-area/"));
        read(AREA_STARTER + area.code() + "/")
                .forEach((name, own) -> files.merge(
                        name,
                        own,
                        (start, end) -> ByteBuffer.allocate(start.length + end.length)
                                .put(start)
                                .put(end)
                                .array()));
        start(folder, files);
    }

    private static void start(Path folder, Map<String, byte[]> files) {
        if (!SafeFiles.isVacant(folder)) {
            throw new RefusedException("sample.folder_in_use", folder);
        }
        // Contracts hold account numbers, so the folder is its owner's alone from the start.
        InputFolder.FOLDERS.forEach(name -> SafeFiles.createFolder(folder.resolve(name)));
        write(files, folder);
    }

    /** The tariffs and the published rates: all that is not generated. */
    static void copyTermsTo(Path folder) {
        unpack(
                SAMPLE,
                folder,
                name -> name.startsWith("tariffs/") || (name.startsWith("rates/") && !name.startsWith("rates/spot_")));
    }

    private static void unpack(String root, Path folder, Predicate<String> wanted) {
        Map<String, byte[]> files = read(root);
        files.keySet().removeIf(wanted.negate());
        write(files, folder);
    }

    private static Map<String, byte[]> read(String root) {
        Map<String, byte[]> files = new TreeMap<>();
        try {
            var resolver = new PathMatchingResourcePatternResolver(SampleFiles.class.getClassLoader());
            for (Resource resource : resolver.getResources("classpath:" + root + "**/*.*")) {
                String url = resource.getURL().toString();
                files.put(url.substring(url.lastIndexOf(root) + root.length()), resource.getContentAsByteArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    private static void write(Map<String, byte[]> files, Path folder) {
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                copy(file.getValue(), folder, file.getKey());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void copy(byte[] content, Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            Files.createDirectories(folder.resolve(name.substring(0, name.lastIndexOf('/') + 1)));
            Files.write(file, content);
        } else if (!Arrays.equals(Files.readAllBytes(file), content)) {
            throw new FileAlreadyExistsException(file.toString());
        }
    }
}
