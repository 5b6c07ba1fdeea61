package kenshin.formats.zengin;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Message;
import org.apiguardian.api.API;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** Reads the zengin-code data set: its zengin-data.js, or the same object as plain JSON. Nothing in it is ever run. */
@API(status = API.Status.INTERNAL)
public final class BankListFile {
    /** The real one has some 5 MB, and some 30,000 names. */
    public static final int MAX_BYTES = 20 << 20;

    public static final int MAX_NAMES = 100_000;

    private static final int MAX_NAME_CHARS = 100;
    private static final Pattern OPENING = Pattern.compile("\\uFEFF?\\s*+(?:module\\.exports\\s*+=)?");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(8).build())
            .build();

    /** A bank, whose branch code is empty, or one of its branches. */
    public record Listed(String bankCode, String branchCode, String name, String kana) {}

    private final JsonParser parser;
    private final Map<String, Listed> found = new TreeMap<>();

    private BankListFile(JsonParser parser) {
        this.parser = parser;
    }

    /** In order of code. Throws BadFileException for any fault. */
    public static List<Listed> read(byte[] content) {
        if (content.length > MAX_BYTES) {
            throw tooLarge();
        }
        String text = new String(content, StandardCharsets.UTF_8);
        Matcher opening = OPENING.matcher(text);
        int start = opening.lookingAt() ? opening.end() : 0;
        int end = text.stripTrailing().endsWith(";") ? text.lastIndexOf(';') : text.length();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text.substring(start, end))) {
            return new BankListFile(parser).banks();
        } catch (JacksonException e) {
            throw BadFileException.at(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()), "banks.not_the_list");
        }
    }

    private List<Listed> banks() {
        forEachMember(code -> {
            int before = found.size();
            require(code.matches("[0-9]{4}"));
            readOne(code, "");
            if (found.size() == before + 1) {
                throw BadFileException.at(line(), "banks.no_branches", code);
            }
        });
        require(!found.isEmpty() && parser.nextToken() == null);
        return List.copyOf(found.values());
    }

    private void readOne(String bankCode, String branchCode) {
        Map<String, String> texts = new HashMap<>();
        forEachMember(key -> {
            if (key.equals("branches") && branchCode.isEmpty()) {
                forEachMember(code -> {
                    require(code.matches("[0-9]{3}"));
                    readOne(bankCode, code);
                });
            } else if (parser.nextToken() == JsonToken.VALUE_STRING && (key.equals("name") || key.equals("kana"))) {
                String text = parser.getString();
                // The last mark is what another encoding than UTF-8 leaves.
                require(!text.isBlank() && text.length() <= MAX_NAME_CHARS && text.indexOf(0xFFFD) < 0);
                texts.put(key, Message.withoutControls(text));
            } else {
                parser.skipChildren();
            }
        });
        require(texts.size() == 2);
        Listed listed =
                new Listed(bankCode, branchCode, texts.getOrDefault("name", ""), texts.getOrDefault("kana", ""));
        require(found.put(bankCode + branchCode, listed) == null);
        if (found.size() > MAX_NAMES) {
            throw tooLarge();
        }
    }

    /** The action gets each key of the next object, and must read its value. */
    private void forEachMember(Consumer<String> action) {
        require(parser.nextToken() == JsonToken.START_OBJECT);
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            action.accept(key);
        }
    }

    private void require(boolean holds) {
        if (!holds) {
            throw BadFileException.at(line(), "banks.not_the_list");
        }
    }

    private int line() {
        return Math.max(1, parser.currentLocation().getLineNr());
    }

    private static BadFileException tooLarge() {
        return BadFileException.at(Fault.WHOLE_FILE, "banks.too_large", MAX_BYTES >> 20, MAX_NAMES);
    }
}
