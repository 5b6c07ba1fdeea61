package kenshin.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The font of a command that writes letters. */
final class FontOption {
    @Option(names = "--font", paramLabel = "FILE")
    private @Nullable String font;

    @Nullable
    String in(Session session) {
        return DocumentsCommand.fontOf(session, font).orElse(null);
    }
}
