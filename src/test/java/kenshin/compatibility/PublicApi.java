package kenshin.compatibility;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.springframework.util.ClassUtils;

/** The types that other programs may use, each with its {@link Signatures}. A release keeps its own as a text file. */
record PublicApi(SortedMap<String, SortedSet<String>> types) {
    private static final String INDENT = "  ";

    /** Lists the API of a jar, which must be on the class path, into a file: {@code JAR FILE}. */
    public static void main(String[] arguments) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
            PublicApi api = of(visibleTypes(jar.getPath("/"), PublicApi.class.getClassLoader()));
            Files.writeString(Path.of(arguments[1]), api.text(), StandardCharsets.UTF_8);
        }
    }

    static List<Class<?>> visibleTypes(Path classes, ClassLoader loader) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString())
                    .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
                    .<Class<?>>map(name -> ClassUtils.resolveClassName(name, loader))
                    .filter(Signatures::isVisible)
                    .toList();
        }
    }

    static PublicApi of(List<Class<?>> visible) {
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        visible.stream()
                .filter(type -> withEnclosing(type).noneMatch(Signatures::isInternal))
                .forEach(type -> types.put(type.getName(), Signatures.of(type)));
        return new PublicApi(types);
    }

    static PublicApi parse(String text) {
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        SortedSet<String> current = new TreeSet<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                current.add(line.strip());
            } else {
                current = types.computeIfAbsent(line, name -> new TreeSet<>());
            }
        }
        return new PublicApi(types);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        types.forEach((name, lines) -> {
            text.append(name).append('\n');
            lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        return text.toString();
    }

    /** What a program written against this API would miss in a later one, or would have to implement. */
    List<String> breaksIn(PublicApi later) {
        List<String> breaks = new ArrayList<>();
        types.forEach((name, promised) -> {
            SortedSet<String> offered = later.types.get(name);
            if (offered == null) {
                breaks.add(name + " is gone, hidden or marked internal");
                return;
            }
            promised.stream()
                    .filter(line -> withLooserForms(line).noneMatch(offered::contains))
                    .forEach(line -> breaks.add(name + " has lost or changed: " + line));
            offered.stream()
                    .filter(line -> line.matches("(public|protected) abstract .*") && !promised.contains(line))
                    .forEach(line -> breaks.add(name + " has a new method without a body: " + line));
        });
        return breaks;
    }

    /** The types that this API lacks and that do not say, with {@link API}, whether they are promised. */
    List<String> unmarkedAmong(List<Class<?>> visible) {
        return visible.stream()
                .filter(type -> !types.containsKey(type.getName()))
                .filter(type -> withEnclosing(type).noneMatch(outer -> outer.isAnnotationPresent(API.class)))
                .map(Class::getName)
                .toList();
    }

    /** Dropping a restriction breaks nobody. */
    private static Stream<String> withLooserForms(String line) {
        return Stream.of(line)
                .flatMap(form -> Stream.of(form, form.replace("protected ", "public ")))
                .flatMap(form -> Stream.of(form, form.replace(" final ", " ")))
                .flatMap(form -> Stream.of(form, form.replace(" abstract ", " ")))
                .flatMap(form -> Stream.of(form, form.replace(" sealed ", " ")));
    }

    private static Stream<Class<?>> withEnclosing(Class<?> type) {
        return Stream.<Class<?>>iterate(type, outer -> outer != null, Class::getEnclosingClass);
    }
}
