package kenshin.collection.transfer;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kenshin.billing.Invoice;
import kenshin.intake.ContractNumbers;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Subledger;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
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
        Map<String, String> customerNumbers = customerNumbersOf(
                invoiceNumbers.stream().map(Invoice::contractOf).toList());
        Map<String, String> marks = new HashMap<>();
        for (String number : invoiceNumbers) {
            String id = Invoice.contractOf(number);
            marks.put(number, markOf(id, customerNumbers.get(id), number));
        }
        return marks;
    }

    /** By contract: the mark on its last invoice. One that has had none has only its id to fall back on. */
    public Map<String, String> ofContracts(List<Subledger> books) {
        Map<String, String> references = new HashMap<>();
        for (Subledger book : books) {
            String id = book.party().contractId();
            references.putIfAbsent(id, id);
            book.entries().stream()
                    .filter(entry -> entry.kind() == EntryKind.INVOICE)
                    .map(Entry::id)
                    .max(Comparator.naturalOrder())
                    .ifPresent(number -> references.put(id, number));
        }
        Map<String, String> customerNumbers = customerNumbersOf(references.keySet());
        references.replaceAll((id, reference) -> markOf(id, customerNumbers.get(id), reference));
        return references;
    }

    private Map<String, String> customerNumbersOf(Collection<String> contractIds) {
        return numbers.numbersOf(contractIds.stream()
                .filter(id -> !SURVIVES_THE_BANK.matcher(id).matches())
                .toList());
    }

    private static String markOf(String id, @Nullable String customerNumber, String reference) {
        return customerNumber == null
                ? (LETTERS_AND_DIGITS.matcher(id).matches() ? id : reference).toUpperCase(Locale.ROOT)
                : "0".repeat(Math.max(0, PADDED_DIGITS - customerNumber.length())) + customerNumber;
    }
}
