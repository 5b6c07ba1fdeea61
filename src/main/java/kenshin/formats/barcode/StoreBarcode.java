package kenshin.formats.barcode;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The 44 digits of a convenience store's payment slip (GS1-128 標準料金代理収納). */
@API(status = API.Status.INTERNAL)
public record StoreBarcode(String digits) {
    public static final int LENGTH = 44;
    public static final Yen MOST = Yen.of(300_000);
    public static final int MOST_REISSUES = 9;

    /** A receipt for this much without tax needs a revenue stamp (収入印紙). */
    public static final Yen STAMPED_FROM = Yen.of(50_000);

    private static final Pattern FORM = Pattern.compile("91[0-9]{42}");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT);
    private static final String NO_LAST_DAY = "999999";

    public StoreBarcode {
        if (!isWellFormed(digits)) {
            throw new IllegalArgumentException("Not a payment barcode: " + digits);
        }
    }

    /**
     * Lays out the fields, and adds the check digit.
     *
     * @param free 21 digits, of which the agency gives the first 5
     * @param lastDay null if stores always take it
     * @param tax the consumption tax that the amount includes
     */
    public static StoreBarcode of(
            String agency, String free, int reissues, @Nullable LocalDate lastDay, Yen amount, Yen tax) {
        if (!canAskFor(amount)) {
            throw new IllegalArgumentException("A store cannot take " + amount + " yen");
        }
        String body = "91" + agency + free + reissues + (lastDay == null ? NO_LAST_DAY : DAY.format(lastDay))
                + (amount.minus(tax).compareTo(STAMPED_FROM) >= 0 ? 1 : 0)
                + String.format(Locale.ROOT, "%06d", amount.wholeYen());
        return new StoreBarcode(body + checkDigitOf(body));
    }

    public static boolean canAskFor(Yen amount) {
        return amount.isPositive() && amount.compareTo(MOST) <= 0;
    }

    public static boolean isWellFormed(String digits) {
        return FORM.matcher(digits).matches()
                && digits.charAt(LENGTH - 1) - '0' == checkDigitOf(digits.substring(0, LENGTH - 1));
    }

    /** The agency's 6 digits and the 5 by which it knows the retailer. */
    public String payee() {
        return digits.substring(2, 13);
    }

    /** The 16 digits that are the retailer's to fill. */
    public String reference() {
        return digits.substring(13, 29);
    }

    public boolean needsStamp() {
        return digits.charAt(36) == '1';
    }

    public Yen amount() {
        return Yen.of(Long.parseLong(digits, 37, 43, 10));
    }

    /** The two lines under the bars, for a cashier to type if they cannot be scanned. */
    public List<String> legend() {
        return List.of(
                "(91) " + digits.substring(2, 8) + "-" + digits.substring(8, 30),
                String.join(
                        "-",
                        digits.substring(30, 36),
                        digits.substring(36, 37),
                        digits.substring(37, 43),
                        digits.substring(43)));
    }

    @Override
    public String toString() {
        return digits;
    }

    private static int checkDigitOf(String body) {
        int sum = 0;
        for (int index = 0; index < body.length(); index++) {
            sum += (body.charAt(index) - '0') * (index % 2 == 0 ? 3 : 1);
        }
        return Math.floorMod(-sum, 10);
    }
}
