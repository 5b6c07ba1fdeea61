package kenshin.formats.yaml;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.text.TextFiles;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A YAML file as a tree of text with line numbers, and what has been found wrong in it so far. No object is built from
 * a tag, and no number passes through floating point.
 */
final class YamlDocument {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_ALIASES = 50;
    private static final int MAX_DEPTH = 20;

    /** Aliases multiply, so the values that are visited have a limit of their own. */
    private static final int MAX_VALUES = 200_000;

    private final @Nullable Node root;
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<Fault> warnings = new LinkedHashSet<>();
    private int values;
    private int faultsSeen;

    YamlDocument(String text) {
        requireSmall(text.length());
        this.root = compose(text);
    }

    static String decode(byte[] bytes) {
        requireSmall(bytes.length);
        return TextFiles.decode(bytes);
    }

    boolean isEmpty() {
        return root == null;
    }

    YamlValue root(String name) {
        return new YamlValue(this, name, root, 1);
    }

    void countValue() {
        if (++values > MAX_VALUES) {
            throw BadFileException.at(Fault.WHOLE_FILE, "yaml.too_complex", MAX_ALIASES, MAX_DEPTH, MAX_VALUES);
        }
    }

    void addFault(long line, Message message) {
        faultsSeen++;
        faults.add(new Fault(line, message));
    }

    void addWarning(long line, Message message) {
        warnings.add(new Fault(line, message));
    }

    /** Rises with each fault, so that a check across values can be left out when one of them was unreadable. */
    int faultsSeen() {
        return faultsSeen;
    }

    void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new BadFileException(byLine(faults));
        }
    }

    List<Fault> warnings() {
        return byLine(warnings);
    }

    private static List<Fault> byLine(Set<Fault> found) {
        return found.stream().sorted(Comparator.comparingLong(Fault::line)).toList();
    }

    private static void requireSmall(int size) {
        if (size > MAX_BYTES) {
            throw BadFileException.at(Fault.WHOLE_FILE, "yaml.too_large", MAX_BYTES / 1024);
        }
    }

    private static @Nullable Node compose(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(MAX_ALIASES);
        options.setNestingDepthLimit(MAX_DEPTH);
        StreamReader reader = new StreamReader(text);
        try {
            return new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            // Not the exception's message: that quotes the line, which may hold the account number.
            Mark mark = e.getProblemMark();
            long line = (mark == null ? reader.getLine() : mark.getLine()) + 1L;
            throw BadFileException.at(line, "yaml.syntax", YamlValue.masked(String.valueOf(e.getProblem())));
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            throw BadFileException.at(before.chars().filter(c -> c == '\n').count() + 1, "yaml.control_character");
        } catch (YAMLException e) {
            throw BadFileException.at(reader.getLine() + 1L, "yaml.too_complex", MAX_ALIASES, MAX_DEPTH, MAX_VALUES);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // The scanner lets these out for some escapes and numbers that do not fit.
            throw BadFileException.at(
                    reader.getLine() + 1L, "yaml.syntax", e.getClass().getSimpleName());
        }
    }
}
