package kenshin.formats.csv;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One row of an agency's results: something that happened to one payment at a store.
 *
 * @param time HHmm
 * @param chain with the store, in capitals and without leading zeros
 * @param remittedOn when the agency pays the money into the retailer's account (振込日); null if it has not said
 * @param contractId the payer as a clerk has named them; empty as a rule
 */
@API(status = API.Status.INTERNAL)
public record StoreResultRow(
        long line,
        Kind kind,
        String barcode,
        LocalDate paidOn,
        String time,
        String chain,
        String store,
        Yen amount,
        @Nullable LocalDate remittedOn,
        String contractId) {
    private static final int HASH_BYTES = 8;

    /** 種別, with the agency's code for it. */
    public enum Kind {
        /** 速報: a till has taken the money. */
        REPORTED("01"),
        /** 確報: the agency will pass it on. */
        CONFIRMED("02"),
        /** 速報取消: the till gave it back. */
        WITHDRAWN("03"),
        BY_POST_12("12"),
        BY_POST_22("22");

        private final String digits;

        Kind(String digits) {
            this.digits = digits;
        }

        public String digits() {
            return digits;
        }

        public boolean confirms() {
            return this != REPORTED && this != WITHDRAWN;
        }

        boolean byPost() {
            return confirms() && this != CONFIRMED;
        }
    }

    /** The payment's name. One slip can be paid twice, so it is made from the barcode, the date, the time and the store. */
    public String reference() {
        String key = String.join("/", barcode, paidOn.toString(), time, chain, store);
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.US_ASCII));
            return "CVS-" + DateTimeFormatter.BASIC_ISO_DATE.format(paidOn) + "-"
                    + HexFormat.of().withUpperCase().formatHex(hash, 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
