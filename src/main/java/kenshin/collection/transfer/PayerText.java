package kenshin.collection.transfer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BankAccount;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.formats.zengin.ZenginText;
import kenshin.rating.ContractTerm;

/** What can be read out of a payer's name and EDI text. */
final class PayerText {
    private static final Pattern NO_PART_OF_A_NAME = Pattern.compile("[ ().-]");
    private static final Pattern WORD = Pattern.compile("[A-Z0-9]+(?:[_-]+[A-Z0-9]+)*");
    private static final Pattern PIECE = Pattern.compile("[0-9]+");
    /** A shorter number may be a room, a month or a day. */
    static final int DIGITS_OF_A_SURE_NUMBER = 7;

    private static final int LETTERS_OF_A_NAME = 3;

    /** Something that may be an id or a number. One that is not sure counts only if the name or the amount agrees. */
    record Token(String text, boolean sure) {
        boolean isNumber() {
            return PIECE.matcher(text).matches();
        }
    }

    private PayerText() {}

    /** The name without the spaces, marks and small kana in which banks differ. */
    static String keyOf(String name) {
        String narrow = ZenginText.convert(name)
                .orElseGet(() -> name.codePoints()
                        .mapToObj(letter ->
                                ZenginText.convert(Character.toString(letter)).orElse(""))
                        .collect(Collectors.joining()));
        return NO_PART_OF_A_NAME.matcher(narrow).replaceAll("");
    }

    /** The same without the numbers that a payer puts before or after it. */
    static String bareKeyOf(String name) {
        return keyOf(WORD.matcher(name)
                .replaceAll(word -> PIECE.matcher(word.group()).find() ? "" : word.group()));
    }

    static boolean bearsNameOf(Payer payer, ContractTerm term) {
        String written = keyOf(payer.name());
        return namesOf(term).anyMatch(written::contains);
    }

    static Stream<String> namesOf(ContractTerm term) {
        BankAccount account = term.debitAccount();
        return Stream.of(term.enrolment().nameKana(), account == null ? "" : account.holder())
                .map(PayerText::keyOf)
                .filter(name -> name.length() >= LETTERS_OF_A_NAME);
    }

    /** A company's own code with its bank comes in the payer code too, so there the zeros in front count for nothing. */
    static List<Token> tokensOf(Payer payer) {
        List<Token> tokens = new ArrayList<>();
        String text = Normalizer.normalize(payer.code() + " " + payer.name() + " " + payer.edi(), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT);
        WORD.matcher(text.replace('ー', '-')).results().map(MatchResult::group).forEach(word -> {
            boolean lettersAndDigits =
                    word.matches(".*[A-Z].*") && PIECE.matcher(word).find();
            tokens.add(new Token(
                    word, lettersAndDigits || word.replaceAll("[^0-9]", "").length() >= DIGITS_OF_A_SURE_NUMBER));
            // A name in Roman letters runs into the number beside it.
            if (word.matches("[0-9]+[A-Z]{3,}|[A-Z]{3,}[0-9]+")) {
                tokens.add(new Token(word.replaceAll("[A-Z]", ""), false));
            }
        });
        return tokens;
    }
}
