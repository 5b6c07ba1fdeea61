package kenshin.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.core.RefusedException;
import kenshin.formats.table.Dates;
import kenshin.store.ExitCode;
import kenshin.store.Failures;
import kenshin.store.LockedException;
import kenshin.store.Release;
import kenshin.tariff.ContractSize;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program's entry point. Whatever happens, it ends with a documented exit code and no stack trace. */
public final class Kenshin {
    private static final int HELP_WIDTH = 100;

    private Kenshin() {}

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), Surroundings.ofThisProcess()));
    }

    static int run(List<String> arguments, Surroundings surroundings) {
        Language language = languageOf(arguments, surroundings);
        Session session = new Session(surroundings, language);
        CommandLine commandLine = Commands.addTo(new CommandLine(session), arguments)
                .setOut(surroundings.out())
                .setErr(surroundings.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setResourceBundle(language.bundle("help"))
                .registerConverter(LocalDate.class, converter(Dates::parseDate, "cli.not_a_date", language))
                .registerConverter(YearMonth.class, converter(Dates::parseMonth, "cli.not_a_month", language))
                .registerConverter(ContractSize.class, converter(ContractSize::parse, "cli.not_a_size", language))
                .setParameterExceptionHandler((wrong, given) -> wrongCall(wrong, language))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, session));
        int exitCode;
        try {
            exitCode = commandLine.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            exitCode = failed(e, session);
        }
        // A full disk under a redirected export must not pass for success.
        if (surroundings.out().checkError() && exitCode == ExitCode.DONE.number()) {
            exitCode = ExitCode.FAILED.number();
        }
        surroundings.err().flush();
        return exitCode;
    }

    /** Found before parsing, because the help and the parser's own errors need it. */
    private static Language languageOf(List<String> arguments, Surroundings surroundings) {
        int flag = arguments.indexOf("--lang");
        Optional<String> code = flag >= 0 && flag + 1 < arguments.size()
                ? Optional.of(arguments.get(flag + 1))
                : arguments.stream()
                        .filter(word -> word.startsWith("--lang="))
                        .map(word -> word.substring("--lang=".length()))
                        .findFirst();
        return code.flatMap(given -> Coded.find(Language.class, given.toLowerCase(Locale.ROOT)))
                .orElseGet(surroundings::language);
    }

    private static <T> ITypeConverter<T> converter(
            Function<String, Optional<T>> parser, String faultKey, Language language) {
        return text -> parser.apply(text).orElseThrow(() -> new TypeConversionException(language.text(faultKey, text)));
    }

    private static int wrongCall(ParameterException wrong, Language language) {
        CommandLine command = wrong.getCommandLine();
        command.getErr().println(WrongCalls.describe(wrong, language));
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            command.getErr().println(language.text("cli.did_you_mean", String.join(", ", unmatched.getSuggestions())));
        }
        command.getErr()
                .println(language.text("cli.see_help", command.getCommandSpec().qualifiedName()));
        return ExitCode.REFUSED.number();
    }

    private static int failed(Throwable failure, Session session) {
        Language language = session.language();
        if (failure instanceof RefusedException refused) {
            session.terminal().complain(refused.text(language));
            return ExitCode.REFUSED.number();
        }
        if (failure instanceof LockedException locked) {
            session.terminal().complain(locked.reason().in(language));
            return ExitCode.LOCKED.number();
        }
        LoggerFactory.getLogger(Kenshin.class).error("The command failed", failure);
        session.terminal().complain(Failures.describe(failure).in(language));
        return ExitCode.FAILED.number();
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"kenshin " + Release.VERSION};
        }
    }
}
