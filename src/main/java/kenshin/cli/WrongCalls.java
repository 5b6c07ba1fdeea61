package kenshin.cli;

import java.util.stream.Collectors;
import kenshin.core.Language;
import kenshin.core.Message;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The parser's commonest complaints in the user's language; it has them only in English. */
final class WrongCalls {
    private WrongCalls() {}

    static String describe(ParameterException wrong, Language language) {
        if (wrong instanceof UnmatchedArgumentException unmatched) {
            return language.text("cli.unknown_argument", String.join(" ", unmatched.getUnmatched()));
        }
        if (wrong instanceof MissingParameterException missing) {
            return language.text(
                    "cli.missing_argument",
                    missing.getMissing().stream().map(WrongCalls::nameOf).collect(Collectors.joining(", ")));
        }
        if (wrong.getArgSpec() != null && wrong.getCause() instanceof TypeConversionException conversion) {
            return nameOf(wrong.getArgSpec()) + ": " + Message.withoutControls(String.valueOf(conversion.getMessage()));
        }
        return Message.withoutControls(String.valueOf(wrong.getMessage()));
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
