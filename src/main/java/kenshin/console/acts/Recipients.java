package kenshin.console.acts;

import java.util.List;
import java.util.function.BooleanSupplier;
import kenshin.collection.arrears.Addressee;
import kenshin.collection.arrears.Addressees;
import kenshin.collection.arrears.DemandTerms;
import kenshin.collection.arrears.DueLetters;
import kenshin.console.form.Form;

/** Whom a reminder or a notice could go to, by the rules of the acts themselves. */
final class Recipients {
    private Recipients() {}

    static List<Addressee> of(Form form) {
        return form.get(Addressees.class).of(List.of(form.subject()), form.today());
    }

    /** Refuses unless the member may be sent this letter. If one has told them already, the form asks whether to send another. */
    static BooleanSupplier askIfAgain(Form form, DemandTerms terms) {
        List<Addressee> owing = of(form).stream()
                .filter(member -> terms.obstacle(member).isEmpty())
                .toList();
        Choices.require(
                !owing.isEmpty() && form.get(DueLetters.class).obstacle().isEmpty());
        return owing.stream().anyMatch(terms::isNewTo) ? () -> false : form.checkbox("again")::value;
    }
}
