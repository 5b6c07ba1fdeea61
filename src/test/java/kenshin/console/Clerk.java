package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;

/** Fills in the forms of acts as a person does: form, effect, reason. */
record Clerk(Visitor visitor) {
    /** The effect, or the form again with its errors. The answers are names and values in turn. */
    Visitor.Answer fill(String form, String subject, String... answers) {
        return visitor.follow(visitor.post(
                "/forms/" + form,
                Stream.concat(Stream.of("for", subject), Stream.of(answers)).toArray(String[]::new)));
    }

    /** Presses the button on a page that shows an effect. */
    Visitor.Answer confirm(Visitor.Answer effect) {
        assertThat(effect.html()).as(effect.text()).contains("name=\"seal\"");
        return visitor.post(
                effect.response().uri().getPath(), "seal", effect.field("seal"), "reason", "asked by phone");
    }

    /** The subject's page with the result. */
    Visitor.Answer carryOut(String form, String subject, String... answers) {
        return visitor.follow(confirm(fill(form, subject, answers)));
    }
}
