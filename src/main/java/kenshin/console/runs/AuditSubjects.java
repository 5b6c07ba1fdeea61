package kenshin.console.runs;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.console.form.EntryNames;
import kenshin.console.view.ValueFormat;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.ItemIds;
import kenshin.ledger.Ledger;
import kenshin.store.Audit;

/** The audit trail's subjects in a clerk's words. The trail itself keeps the exact ids, and so does its export. */
record AuditSubjects(ValueFormat words, Map<String, Entry> entries) {
    private static final Pattern DIGEST = Pattern.compile("SHA-256 \\p{XDigit}{64}|sha256=\\p{XDigit}+");
    private static final Pattern WORD = Pattern.compile("[^\\s,{}=]+");
    private static final List<String> KINDS_OF_CODE =
            List.of("console.audit.word.", "console.reason.", "letters.kind.", "zengin.result.");

    /** Looks up every ledger entry that the page names at once. */
    static AuditSubjects of(List<Audit.Entry> page, Ledger ledger, ValueFormat words) {
        return new AuditSubjects(
                words,
                ledger.entries(page.stream()
                        .flatMap(entry -> WORD.matcher(entry.subject()).results())
                        .map(word -> ItemIds.entryOf(word.group()))
                        .distinct()
                        .toList()));
    }

    public String subject(Audit.Entry entry) {
        String subject = DIGEST.matcher(entry.subject()).replaceAll("");
        if (entry.action().equals("letter")) {
            // It ends with a digest of the letters.
            subject = subject.replaceFirst(" \\p{XDigit}+$", "");
        }
        return words.dated(WORD.matcher(subject).replaceAll(word -> Matcher.quoteReplacement(inWords(word.group()))))
                .replace("->", "→")
                .replace('=', ' ')
                .replaceAll("[{}]", "");
    }

    public String reason(Audit.Entry entry) {
        return entry.action().equals("account-change")
                ? words.place(entry.reason())
                : DIGEST.matcher(entry.reason()).replaceAll("");
    }

    private String inWords(String word) {
        Entry named = entries.get(ItemIds.entryOf(word));
        if (named != null) {
            return named.kind() == EntryKind.INVOICE ? named.id() : EntryNames.of(named, words);
        }
        return KINDS_OF_CODE.stream()
                .map(kind -> kind + word)
                .filter(words::knows)
                .findFirst()
                .map(words::text)
                .orElse(word);
    }
}
