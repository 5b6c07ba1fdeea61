package kenshin.formats.occto;

import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one message (JPTRM) says of all its supply points: that they are monthly usage, and for which month. */
final class MessageHead {
    private static final int MONTHLY_USAGE = 1220;
    private static final Pattern STARTS_WITH_MONTH = Pattern.compile("(\\d{4})(0[1-9]|1[0-2])");

    private boolean hasCode;
    private boolean ended;
    private @Nullable YearMonth billingMonth;

    /** Whether nothing that comes later in the message could add to this. */
    boolean isComplete() {
        return ended || (hasCode && billingMonth != null);
    }

    @Nullable
    YearMonth billingMonth() {
        return billingMonth;
    }

    void readCode(XmlCursor xml) {
        ElementText code = xml.read();
        if (code.whole() != MONTHLY_USAGE) {
            throw xml.refusal("occto.unsupported_message", code);
        }
        hasCode = true;
    }

    void readBillingMonth(XmlCursor xml) {
        String text = xml.read().toString();
        if (text.isEmpty()) {
            return;
        }
        Matcher digits = STARTS_WITH_MONTH.matcher(text);
        if (!digits.lookingAt()) {
            throw xml.refusal("occto.bad_billing_month", text);
        }
        YearMonth month = YearMonth.of(Integer.parseInt(digits.group(1)), Integer.parseInt(digits.group(2)));
        if (billingMonth != null && !billingMonth.equals(month)) {
            throw xml.refusal("occto.two_billing_months", billingMonth, month);
        }
        billingMonth = month;
    }

    void end(XmlCursor xml) {
        if (!hasCode) {
            throw xml.refusal("occto.no_message_code");
        }
        ended = true;
    }
}
