package kenshin.intake;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RejectedRowFilesTest {
    private static final String HASH = "0123abcd".repeat(8);

    /** Release 0.1.0 never shortened a name. It could write one of 76 characters on Linux, and of 80 on Windows. */
    @Test
    void aCopyIsKnownByItsWholeNameAndByItsShortenedOne() {
        assertThat(isCopy(76, 76, "0123abcd")).isTrue();
        assertThat(isCopy(80, 80, "0123abcd")).isTrue();
        assertThat(isCopy(80, 37, "0123abcd")).isTrue();
        assertThat(isCopy(80, 37, "ffffffff")).isFalse();
        assertThat(isCopy(76, 37, "0123abcd"))
                .as("a name that fits is never shortened")
                .isFalse();
    }

    private static boolean isCopy(int characters, int kept, String hash) {
        return RejectedRowFiles.isCopyOf(
                "readings/readings-" + "検".repeat(kept) + "-" + hash + ".xlsx",
                "readings/" + "検".repeat(characters) + ".csv",
                HASH);
    }
}
