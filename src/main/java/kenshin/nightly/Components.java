package kenshin.nightly;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.ResourceUtils;

/**
 * Finds the classes that are marked as components. Spring's own scanner works out the annotations of every class that
 * it passes, which is a fifth of a short command's time, so this loads only those whose bytes name the annotation.
 */
final class Components {
    private static final Pattern CLASS_FILE = Pattern.compile("kenshin/(?!console/|cli/|formats/).*\\.class");
    private static final String MARK = Component.class.descriptorString();

    /** Found once, since the console opens a workspace again whenever a run has had the embedded database. */
    static final List<Class<?>> ALL = Uncheck.get(Components::markedFiles).stream()
            .sorted()
            .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
            .<Class<?>>map(name -> ClassUtils.resolveClassName(name, Components.class.getClassLoader()))
            .filter(type -> type.isAnnotationPresent(Component.class))
            .toList();

    private Components() {}

    private static List<String> markedFiles() throws IOException {
        Path code = ResourceUtils.getFile(
                        Components.class.getProtectionDomain().getCodeSource().getLocation())
                .toPath();
        if (Files.isDirectory(code)) {
            try (Stream<Path> files = Files.walk(code)) {
                return marked(
                        files.map(file -> code.relativize(file).toString().replace(File.separatorChar, '/')),
                        name -> Files.newInputStream(code.resolve(name)));
            }
        }
        try (JarFile jar = new JarFile(code.toFile())) {
            return marked(jar.stream().map(JarEntry::getName), name -> jar.getInputStream(jar.getEntry(name)));
        }
    }

    private static List<String> marked(Stream<String> names, IOFunction<String, InputStream> open) throws IOException {
        List<String> marked = new ArrayList<>();
        for (String name : names.filter(CLASS_FILE.asMatchPredicate()).toList()) {
            try (InputStream bytes = open.apply(name)) {
                if (new String(bytes.readAllBytes(), ISO_8859_1).contains(MARK)) {
                    marked.add(name);
                }
            }
        }
        return marked;
    }
}
