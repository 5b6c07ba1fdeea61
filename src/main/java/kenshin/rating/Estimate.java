package kenshin.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import kenshin.core.Coded;
import kenshin.core.Message;

/** How usage was agreed when a meter failed (使用電力量の協定; Kansai terms, article 16 and appendix 3). */
public record Estimate(Basis basis, long basisKwh, int basisDays, LocalDate agreedOn) {
    /** The billed periods that stand in for the failed one. */
    public enum Basis implements Coded {
        PREVIOUS_MONTH,
        SAME_MONTH_LAST_YEAR,
        PREVIOUS_THREE_MONTHS;

        /** A sentence for the invoice, saying that usage is estimated and on what basis. */
        public Message label() {
            return Message.of("rating.basis." + code());
        }
    }

    Message working(int days, BigDecimal kwh) {
        return Message.of("rating.work.estimate", basisKwh, basisDays, days, kwh, agreedOn);
    }
}
