package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Coded;
import org.apiguardian.api.API;

/** What a contract row says of its member that no price depends on. What was not given is empty. */
@API(status = INTERNAL)
public record Enrolment(Mandate mandate, String nameKana, String phone, String supplyAddress) {
    public static final Enrolment NONE = new Enrolment(Mandate.NEW, "", "", "");

    /** How the member's direct debit stands with the bank (口座振替依頼書). */
    public enum Mandate implements Coded {
        NEW,
        /** The bank has debited this account for the retailer before, under another system. */
        EXISTING,
        /** Not yet accepted. Such a row has no account, so its bills are payable by transfer. */
        PENDING
    }
}
