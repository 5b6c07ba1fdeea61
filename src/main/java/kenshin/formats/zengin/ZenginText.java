package kenshin.formats.zengin;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A name as a bank file can carry it: digits, capitals, large half-width kana, the space and {@code ( ) - .}. */
public final class ZenginText {
    /** Legal forms (法人略語), spelled out or as they are shortened in writing. */
    private static final Map<String, String> LEGAL_FORMS = Map.of(
            "株式会社|㍿|㈱|[(（]株[)）]", "ｶ",
            "有限会社|㈲|[(（]有[)）]", "ﾕ",
            "合同会社|[(（]同[)）]", "ﾄﾞ",
            "医療法人|[(（]医[)）]", "ｲ",
            "社会福祉法人|[(（]福[)）]", "ﾌｸ",
            "特定非営利活動法人|[(（]特非[)）]", "ﾄｸﾋ");

    private static final Pattern LEGAL_FORM =
            Pattern.compile("\\h?(" + String.join("|", LEGAL_FORMS.keySet()) + ")\\h?");

    private ZenginText() {}

    /** The half-width form, not yet cut to a field; empty if a character cannot be converted or nothing is left. */
    public static Optional<String> convert(String name) {
        String converted = halfWidth(name);
        if (converted == null) {
            converted = halfWidth(withLegalFormsShortened(name.strip()));
        }
        return Optional.ofNullable(converted).map(String::strip).filter(text -> !text.isEmpty());
    }

    /** The characters that stop {@link #convert}, each once, in the order in which they appear. */
    public static String unconvertible(String name) {
        return withLegalFormsShortened(name.strip())
                .codePoints()
                .filter(letter -> HalfWidth.of(letter) == null)
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** A kana whose voicing mark would be cut off goes with it: ｶ for ｶﾞ would be another name. */
    static String cut(String converted, int width) {
        if (converted.length() <= width) {
            return converted;
        }
        int end = width;
        while (end > 0 && (converted.charAt(end) == 'ﾞ' || converted.charAt(end) == 'ﾟ')) {
            end--;
        }
        return converted.substring(0, end);
    }

    private static @Nullable String halfWidth(String name) {
        StringBuilder converted = new StringBuilder(name.length() * 2);
        for (int index = 0; index < name.length(); index++) {
            String form = HalfWidth.of(name.charAt(index));
            if (form == null) {
                return null;
            }
            converted.append(form);
        }
        return converted.toString();
    }

    private static String withLegalFormsShortened(String name) {
        return LEGAL_FORM.matcher(name).replaceAll(form -> {
            boolean first = form.start() == 0;
            boolean last = form.end() == name.length();
            // A legal form alone is nobody's name.
            return first && last ? "" : (first ? "" : "(") + shortFormOf(form.group(1)) + (last ? "" : ")");
        });
    }

    private static String shortFormOf(String legalForm) {
        return LEGAL_FORMS.entrySet().stream()
                .filter(entry -> legalForm.matches(entry.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue();
    }
}
