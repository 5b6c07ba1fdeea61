package kenshin.core;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** An account at ゆうちょ銀行 as its passbook gives it. A transfer and a direct debit each need it in another form. */
@API(status = API.Status.INTERNAL)
public final class PostOfficeNumber {
    public static final String BANK_CODE = "9900";

    /** 記号, perhaps one digit that no file carries, and 番号. */
    private static final Pattern WRITTEN = Pattern.compile("([01][0-9]{4})[- ](?:[0-9][- ])?([0-9]{1,8})");

    private final String symbol;
    private final String number;

    private PostOfficeNumber(String symbol, String number) {
        this.symbol = symbol;
        this.number = "0".repeat(7 - number.length()) + number;
    }

    /** Empty unless it fits a rule: a 総合口座's 番号 ends in 1, and a 振替口座's has six digits at most. */
    public static Optional<PostOfficeNumber> parse(String written) {
        Matcher parts = WRITTEN.matcher(
                Normalizer.normalize(written, Normalizer.Form.NFKC).strip().replaceAll("[ー−‐]", "-"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String symbol = parts.group(1);
        String number = parts.group(2).replaceFirst("^0+", "");
        if (symbol.startsWith("0")) {
            return number.matches("[0-9]{1,6}") ? Optional.of(new PostOfficeNumber(symbol, number)) : Optional.empty();
        }
        return number.matches("[0-9]+1")
                ? Optional.of(new PostOfficeNumber(symbol, number.substring(0, number.length() - 1)))
                : Optional.empty();
    }

    /** By the bank's own rule. */
    public BankAccount forTransfer(String holder) {
        return isSavings()
                ? new BankAccount(BANK_CODE, symbol.substring(1, 3) + "8", 1, number, holder)
                : new BankAccount(BANK_CODE, symbol.substring(1, 3) + "9", 2, number, holder);
    }

    /** Empty for a 振替口座, for which no rule is known. */
    public Optional<BankAccount> forDebit(String holder) {
        return isSavings()
                ? Optional.of(new BankAccount(BANK_CODE, symbol.substring(1, 4), 1, number, holder))
                : Optional.empty();
    }

    private boolean isSavings() {
        return symbol.startsWith("1");
    }
}
