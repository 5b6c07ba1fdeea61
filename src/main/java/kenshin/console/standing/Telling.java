package kenshin.console.standing;

import java.time.LocalDate;
import java.util.List;
import kenshin.console.form.EntryNames;
import kenshin.console.view.ValueFormat;
import kenshin.intake.Contracts;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Subledger;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import org.jspecify.annotations.Nullable;

/** A member whose standing is being told, and the sentences so far. */
record Telling(
        Workspace workspace, ValueFormat words, LocalDate today, List<ContractTerm> terms, List<Sentence> sentences) {
    String contractId() {
        return terms.get(0).contractId();
    }

    <T> T get(Class<T> component) {
        return workspace.get(component);
    }

    boolean hasEnded() {
        return Contracts.hasEnded(terms, today);
    }

    /** The key is {@code standing.TOPIC.CASE}. */
    void say(Sentence.Tone tone, String key, Object... arguments) {
        link(null, tone, key, arguments);
    }

    void link(@Nullable String page, Sentence.Tone tone, String key, Object... arguments) {
        String topic = words.text("standing.topic." + key.substring(key.indexOf('.') + 1, key.lastIndexOf('.')));
        sentences.add(new Sentence(tone, topic, words.text(key, arguments), page));
    }

    /** What the items are for, such as "the invoice for June 2024". */
    String namesOf(Subledger book, List<OpenItem> items) {
        return items.stream()
                .map(item -> EntryNames.of(book.entryOf(item.entryId()), words))
                .distinct()
                .reduce((one, other) -> words.text("standing.list", one, other))
                .orElse("");
    }
}
