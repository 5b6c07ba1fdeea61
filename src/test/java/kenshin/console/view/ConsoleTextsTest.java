package kenshin.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.core.Language;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** What holds for every text that a page can show. */
class ConsoleTextsTest {
    /** Japanese has no English words of its own, so a command stands out there even without its flags. */
    private static final Pattern SHELL = Pattern.compile(
            "(?<![\\w-])--[a-z]|kenshin [a-z]|コマンド|[a-z]/ に置|out/"
                    + "|(?<![A-Za-z_./-])(rebill|holds|nightly|import|export|debit|estimate|waive|defer|cancel|reverse|replace-result|runs|account|init|user)(?![A-Za-z_./-])");

    /** Bundles and keys that only a command can say. A key belongs here only if no page can show it. */
    private static final List<String> SHELL_ONLY = List.of("""
            backup. cli. comparison. generator. quote. sample. starter. workers.
            acts.defer.nobody acts.no_as_of_here acts.refunds_of_the_past approval.setting bankfile.one_act
            billing.future_reading_date billing.no_reading collection.anyway_and_not_sent
            console.bad_numbers console.cannot_listen console.user. desk.no_dry_run_of_debit
            documents.merged_with_contract documents.no_usage konbini.month_needed letters.again_for_all letters.one_or_all
            reconciliation.no_home refund.one_account refund.one_act
            statement.line_taken statement.line_unfit statement.no_item statement.undo_alone
            store.cannot_create store.not_current store.not_utf8 transfer.ground. transfer.one_at_a_time
            trial.has_bank_file trial.started unknown.say_what""".split("\\s+"));

    /** A report is read from both sides, so it names the console's button as well as the command. */
    private static final String BOTH_WAYS = "「すべて照合し直す」か";

    private static final Pattern RESULT = Pattern.compile("new Change\\([^;]*?Message\\.of\\(\\s*\"([\\w.]+)\"");
    private static final Pattern RIVALS = Pattern.compile("(?m)^\\| [^|]+ \\| ([^|a-z]+) \\| ([^|a-z]+) \\|$");

    @Test
    void noMessageSendsAClerkToTheShell() throws IOException {
        Map<String, String> texts = japanese();
        texts.keySet().removeAll(Language.JA.bundle("help").keySet());

        assertThat(texts.keySet().stream()
                        .filter(key -> SHELL_ONLY.stream().noneMatch(key::startsWith))
                        .filter(key -> SHELL.matcher(texts.getOrDefault(key + ".console", texts.get(key)))
                                .find())
                        .filter(key -> !texts.get(key).contains(BOTH_WAYS)))
                .as("keys that need a text KEY.console with the console's remedy")
                .isEmpty();
    }

    @Test
    void whatStandsInForAMessageOrNamesItsArgumentsHasSuchAMessage() throws IOException {
        Map<String, String> texts = japanese();

        assertThat(texts.keySet().stream()
                        .filter(key -> key.endsWith(".console") || key.endsWith(".ahead"))
                        .filter(key -> !key.startsWith("console.") || key.startsWith("console.bank.")))
                .allSatisfy(key -> assertThat(texts).containsKey(key.substring(0, key.lastIndexOf('.'))));
        assertThat(texts.keySet())
                .containsAll(PropertiesLoaderUtils.loadAllProperties("kenshin/console/named-arguments.properties")
                        .stringPropertyNames());
    }

    @Test
    void noResultIsPreviewedInThePastTense() throws IOException {
        Map<String, String> texts = japanese();
        List<String> results = sources("src/main/java")
                .flatMap(source -> RESULT.matcher(source).results())
                .map(change -> change.group(1))
                .toList();

        assertThat(results).contains("acts.close.done", "billing.discarded");
        assertThat(results.stream()
                        .filter(key -> !key.startsWith("approval.")
                                && SHELL_ONLY.stream().noneMatch(key::startsWith))
                        .filter(key -> texts.getOrDefault(
                                        key + ".ahead", texts.getOrDefault(key + ".console", texts.get(key)))
                                .contains("ました")))
                .as("keys that need a text KEY.ahead")
                .isEmpty();
    }

    @Test
    void noMessageOrPaperUsesAWordThatTheGlossaryRulesOut() throws IOException {
        List<String> rivals = RIVALS.matcher(Files.readString(Path.of("docs/glossary.md"), UTF_8))
                .results()
                .flatMap(row -> Stream.of(row.group(2).split("、")))
                .filter(word -> !word.equals("使わない語"))
                .toList();
        Stream<String> papers = sources("src/main/java/kenshin/documents").flatMap(String::lines);

        assertThat(rivals).contains("契約者", "過入金");
        assertThat(Stream.concat(japanese().values().stream(), papers)
                        .filter(text -> rivals.stream().anyMatch(text.replaceAll("銀行(営業日|勘定調整)|ゆうちょ銀行", "")::contains)))
                .isEmpty();
    }

    private static Map<String, String> japanese() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/kenshin/messages"))) {
            files.map(file -> Language.JA.bundle(file.getFileName().toString().replaceFirst("_.*", "")))
                    .forEach(bundle -> bundle.keySet().forEach(key -> texts.put(key, bundle.getString(key))));
        }
        return texts;
    }

    private static Stream<String> sources(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(Files::isRegularFile).toList().stream().map(Installation::read);
        }
    }
}
