package kenshin.collection.transfer;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kenshin.billing.Invoice;
import kenshin.intake.ContractNumbers;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Chooses what a member should type before their name (振込依頼人名), so that {@link PayerSearch} is sure of the contract. */
@API(status = API.Status.INTERNAL)
@Component
public record PayerMarks(ContractNumbers numbers) {
    /** A bank takes no underscore, and only capitals, which are looked up as they are and in lower case. */
    private static final Pattern SURVIVES_THE_BANK = Pattern.compile("[A-Z0-9]+(-[A-Z0-9]+)*|[a-z0-9]+(-[a-z0-9]+)*");

    private static final Pattern LETTERS_AND_DIGITS = Pattern.compile("(?=.*[A-Za-z])(?=.*[0-9]).*");
    private static final int PADDED_DIGITS = 10;

    /** By invoice number. An id of digits alone could be another contract's 顧客番号, so there it is the invoice's number. */
    public Map<String, String> of(Collection<String> invoiceNumbers) {
        Map<String, String> customerNumbers = numbers.numbersOf(invoiceNumbers.stream()
                .map(Invoice::contractOf)
                .filter(id -> !SURVIVES_THE_BANK.matcher(id).matches())
                .toList());
        Map<String, String> marks = new HashMap<>();
        for (String invoiceNumber : invoiceNumbers) {
            String id = Invoice.contractOf(invoiceNumber);
            String number = customerNumbers.get(id);
            marks.put(
                    invoiceNumber,
                    number == null
                            ? (LETTERS_AND_DIGITS.matcher(id).matches() ? id : invoiceNumber).toUpperCase(Locale.ROOT)
                            : "0".repeat(Math.max(0, PADDED_DIGITS - number.length())) + number);
        }
        return marks;
    }
}
