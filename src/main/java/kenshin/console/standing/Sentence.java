package kenshin.console.standing;

import kenshin.core.Coded;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One thing to know about a member.
 *
 * @param topic a word or two that stand before it
 * @param link the page with more; null if there is none
 */
@API(status = API.Status.INTERNAL)
public record Sentence(
        Tone tone, String topic, String text, @Nullable String link) {
    /** The most pressing is first. Its code is the class of its tag. */
    @API(status = API.Status.INTERNAL)
    public enum Tone implements Coded {
        FAILED,
        WARNING,
        INFO,
        DONE
    }
}
