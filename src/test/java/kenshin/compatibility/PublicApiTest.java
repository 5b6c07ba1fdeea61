package kenshin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that the check of the released API can fail, and that it lets harmless changes through. */
class PublicApiTest {
    /** The verdict, a type as released, and what it became. */
    private static final List<String[]> CHANGES =
            """
            break | public class T {} | class T {}
            break | public class T {} | INTERNAL public class T {}
            break | public class T {} | public final class T {}
            break | public class T {} | public abstract class T {}
            break | public class T {} | public class T { private T() {} }
            break | public class T { public static class N {} } | public class T { public class N {} }
            break | public class T implements Cloneable {} | public class T {}
            break | public class T extends ArrayList<Long> {} | public class T extends ArrayList<Byte> {}
            break | public class T<A> {} | public class T<A extends Number> {}
            break | public class T { public int n; } | public class T { public final int n = 0; }
            break | public class T { public List<Long> n; } | public class T { public List<Byte> n; }
            break | public class T { protected void m() {} } | public class T { void m() {} }
            break | public class T { public void m() {} } | public class T { protected void m() {} }
            break | public class T { public void m() {} } | public class T { public final void m() {} }
            break | public class T { public void m() {} } | public class T { public static void m() {} }
            break | public class T { public void m() {} } | public class T { public void m() throws Exception {} }
            break | public class T { public void m(int... n) {} } | public class T { public void m(int[] n) {} }
            break | public interface T { Set<Long> m(); } | public interface T { Set<Byte> m(); }
            break | public interface T {} | public interface T { void m(); }
            break | public interface T {} | public interface T { INTERNAL void m(); }
            break | public interface T {} | public interface T extends Runnable {}
            break | public interface T {} | public sealed interface T {} record R() implements T {}
            break | public interface T { default void m() {} } | public interface T { void m(); }
            break | public abstract class T {} | public abstract class T { protected abstract void m(); }
            break | public enum T { A, B } | public enum T { A }
            break | public record T(int a) {} | public record T(int a, int b) {}
            unmarked | class T {} | public class T {}
            unmarked | public class T {} | public class T { public enum N {} }
            fine | class T {} | INTERNAL public class T { public enum N {} }
            fine | class T { public void m() {} } | class T {}
            fine | public class T { INTERNAL public void m() {} } | public class T {}
            fine | public final class T { protected void m() {} } | public class T { public void m() {} }
            fine | public class T { public void m() {} } | public class T extends S {} class S { public void m() {} }
            fine | public interface T { void m(); } | public interface T { default void m() {} default void n() {} }
            fine | public enum T { A } | public enum T { A, B {} }
            fine | public record T(int a) {} | public record T(int a, int b) { public T(int a) { this(a, 0); } }
            """.lines().map(line -> line.split(" \\| ")).toList();

    @TempDir
    Path folder;

    @Test
    void eachKindOfChangeGetsItsVerdict() throws Exception {
        try (URLClassLoader before = compile(1);
                URLClassLoader after = compile(2)) {
            PublicApi released = PublicApi.parse(PublicApi.of(PublicApi.visibleTypes(folder.resolve("1"), before))
                    .text());
            List<Class<?>> built = PublicApi.visibleTypes(folder.resolve("2"), after);
            List<String> breaks = released.breaksIn(PublicApi.of(built));
            List<String> unmarked = released.unmarkedAmong(built);
            assertSoftly(softly -> {
                for (int i = 0; i < CHANGES.size(); i++) {
                    String verdict = names(breaks, i) ? "break" : names(unmarked, i) ? "unmarked" : "fine";
                    softly.assertThat(verdict)
                            .as(String.join(" | ", CHANGES.get(i)))
                            .isEqualTo(CHANGES.get(i)[0]);
                }
            });
        }
    }

    private static boolean names(List<String> findings, int change) {
        return findings.stream().anyMatch(finding -> finding.startsWith("kenshin.change" + change + "."));
    }

    /** Compiles one column of the table, each row in a package of its own. */
    private URLClassLoader compile(int column) throws Exception {
        Path classes = folder.resolve(String.valueOf(column));
        Path guardian = Path.of(
                API.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", guardian.toString(), "-d", classes.toString()));
        for (int i = 0; i < CHANGES.size(); i++) {
            Path source = Files.createDirectories(classes.resolve("source" + i)).resolve("T.java");
            String type = CHANGES.get(i)[column].replace("INTERNAL", "@API(status = API.Status.INTERNAL)");
            String head = "package kenshin.change" + i + "; import java.util.*; import org.apiguardian.api.API; ";
            arguments.add(Files.writeString(source, head + type, StandardCharsets.UTF_8)
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    }
}
