package kenshin.console.billing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.console.form.Forms;
import kenshin.core.Coded;

/** What a member may ring about, with the names of the forms that serve it. A form that none names goes under the last. */
enum Errand implements Coded {
    PAYING("record-payment", "receipt", "settle-debit", "change-account"),
    ARREARS("defer", "instalments", "remind-member", "notice-member", "waive", "write-off"),
    REFUND("refund-member", "refund-account", "remove-refund-account", "refund-came-back", "record-refund"),
    CONTRACT("settle-conflict", "change-address", "change-plan", "change-options", "move-out", "take-back-move-out"),
    BILLING("enter-reading", "correct-reading", "estimate", "record-charge", "invoice-charge", "penalty"),
    MISTAKE("reverse", "move-payment", "withdraw-letter", "remove-member"),
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> forms;

    Errand(String... forms) {
        this.forms = List.of(forms);
    }

    /** Only the errands that have an offer, in order. */
    static Map<Errand, List<Forms.Offer>> arrange(List<Forms.Offer> offers) {
        return offers.stream()
                .sorted(Comparator.comparing(offer -> of(offer).forms.indexOf(offer.name())))
                .collect(Collectors.groupingBy(Errand::of, TreeMap::new, Collectors.toList()));
    }

    private static Errand of(Forms.Offer offer) {
        return Stream.of(values())
                .filter(errand -> errand.forms.contains(offer.name()))
                .findFirst()
                .orElse(OTHER);
    }
}
