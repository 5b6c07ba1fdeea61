package kenshin.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number format (表示形式), such as {@code 000-0000}: it gives an id the zeros and letters that its number lacks. */
final class CellFormat {
    private static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general|g/標準|e[-+]|.");
    private static final Pattern NOTHING = Pattern.compile("[-\\s¥\\\\]*");
    private static final Pattern HONORIFIC = Pattern.compile("様|さま|殿|御中|さん");

    private final List<FormatSection> sections = new ArrayList<>();

    CellFormat(String code) {
        sections.add(new FormatSection());
        for (Matcher token = TOKEN.matcher(code.isEmpty() ? "General" : code); token.find(); ) {
            if (token.group().equals(";")) {
                sections.add(new FormatSection());
            } else {
                sections.get(sections.size() - 1).add(token.group());
            }
        }
    }

    boolean isDate() {
        return sections.stream().anyMatch(FormatSection::isDate);
    }

    SheetCell show(BigDecimal number) {
        FormatSection section = sectionFor(number);
        if (section.isDate()) {
            return SheetCell.of(number.toPlainString());
        }
        if (section.hasDigits()) {
            return section.show(number);
        }
        // A zero is often shown as a dash or as nothing, and is still a zero.
        String words = section.around("");
        return NOTHING.matcher(CellText.narrow(words)).matches()
                ? new SheetCell(number.toPlainString(), null, number)
                : new SheetCell(words, number, BigDecimal.ZERO);
    }

    /** A format can add to a text too. A title such as 様 is left off, since our documents add their own. */
    String show(String text) {
        FormatSection last = sections.get(sections.size() - 1);
        if (!last.isForText() || text.isBlank()) {
            return text;
        }
        String added = last.around("");
        return added.isBlank() || HONORIFIC.matcher(added).find() ? text : last.around(text);
    }

    /** The second section only says how to mark a minus, perhaps by colour alone, so the first serves in its place. */
    private FormatSection sectionFor(BigDecimal number) {
        if (sections.get(0).condition() != null) {
            for (FormatSection section : sections) {
                Predicate<BigDecimal> condition = section.condition();
                if (condition == null || condition.test(number)) {
                    return section;
                }
            }
            return new FormatSection();
        }
        return sections.get(number.signum() == 0 && sections.size() > 2 ? 2 : 0);
    }
}
