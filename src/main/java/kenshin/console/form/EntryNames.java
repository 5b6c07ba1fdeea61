package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.ItemIds;
import kenshin.ledger.Ledger;
import kenshin.nightly.Workspace;
import kenshin.store.Notice;
import org.apiguardian.api.API;

/** Calls a ledger entry what a clerk would, where a message has its id. */
@API(status = INTERNAL)
public record EntryNames(Workspace workspace, ValueFormat words) {
    /** Such as "the invoice for June 2024" or "the payment of 2024-07-03". */
    public static String of(Entry entry, ValueFormat words) {
        String kind = words.of(entry.kind().label());
        return entry.billingMonth() == null
                ? words.text("form.entry_of_day", kind, words.of(entry.dated()))
                : words.text("form.entry_of_month", kind, words.of(entry.billingMonth()));
    }

    List<Notice> in(List<Notice> notices) {
        return notices.stream()
                .map(notice -> new Notice(notice.level(), notice.place(), in(notice.message())))
                .toList();
    }

    /** An invoice keeps its number, which the member has on paper. */
    Message in(Message message) {
        Map<String, Entry> entries = workspace
                .get(Ledger.class)
                .entries(message.arguments().stream()
                        .map(ItemIds::entryOf)
                        .distinct()
                        .toList());
        return new Message(
                message.key(),
                message.arguments().stream()
                        .map(argument -> Optional.ofNullable(entries.get(ItemIds.entryOf(argument)))
                                .map(entry -> entry.kind() == EntryKind.INVOICE ? entry.id() : of(entry, words))
                                .orElse(argument))
                        .toList());
    }

    String in(RefusedException refusal) {
        return refusal.text(message -> words.of(in(message)));
    }
}
