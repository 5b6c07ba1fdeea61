package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import kenshin.billing.Invoices;
import kenshin.collection.BankFileHistory;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.formats.table.Dates;
import kenshin.intake.Contracts;
import kenshin.nightly.Workspace;
import org.apiguardian.api.API;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * A kind of page on which forms are offered, and to which their results come back.
 *
 * @param section the part of the menu that it belongs to
 * @param address has {@code {subject}} where the page is about one thing
 */
@API(status = INTERNAL)
public record Place(String section, String address, Naming naming) {
    /** The subject is the contract's id. */
    public static final Place MEMBER = new Place("members", "/members/{subject}", Place::member);

    /** The subject is the invoice's number. */
    public static final Place INVOICE = new Place("invoices", "/invoices/{subject}", Place::invoice);

    /** The subject is the file's name. */
    public static final Place BANK_FILE = new Place("bank", "/bank/{subject}", Place::bankFile);

    /** A calendar month of the books. */
    public static final Place MONTH = new Place("reconciliation", "/months/{subject}", Place::month);

    /** A billing month's fuel prices and rates. */
    public static final Place RATES = new Place("fuel", "/fuel?month={subject}", Place::month);

    /** The list of members, for a form that has no subject yet. */
    public static final Place MEMBERS = withoutSubject("members", "/members");

    /** The list of runs, for what concerns the whole home. */
    public static final Place RUNS = withoutSubject("runs", "/runs");

    /** Says what a subject is to a person; empty if there is no such thing. */
    public interface Naming {
        Optional<String> of(String subject, Workspace workspace, LocalDate today, ValueFormat words);
    }

    public static Place withoutSubject(String section, String address) {
        return new Place(
                section,
                address,
                (subject, workspace, today, words) -> Optional.of("").filter(subject::equals));
    }

    public String pageOf(String subject) {
        return fill(address, subject);
    }

    static String fill(String address, String subject) {
        return UriComponentsBuilder.fromUriString(address)
                .encode()
                .buildAndExpand(Map.of("subject", subject))
                .toUriString();
    }

    private static Optional<String> member(String id, Workspace workspace, LocalDate today, ValueFormat words) {
        return Optional.of(workspace.get(Contracts.class).of(id))
                .filter(terms -> !terms.isEmpty())
                .map(terms -> words.of(Message.of(
                        "form.member", Contracts.inForce(terms, today).member().name(), id)));
    }

    private static Optional<String> invoice(String number, Workspace workspace, LocalDate today, ValueFormat words) {
        return workspace
                .get(Invoices.class)
                .find(number)
                .map(Invoices.Filed::invoice)
                .map(invoice -> words.of(Message.of(
                        "form.invoice",
                        invoice.member().name(),
                        words.of(invoice.bill().month()),
                        invoice.bill().total())));
    }

    private static Optional<String> bankFile(String name, Workspace workspace, LocalDate today, ValueFormat words) {
        return workspace
                .get(BankFileHistory.class)
                .named(name)
                .map(BankFileHistory.Standing::file)
                .map(file -> words.of(Message.of("form.bank_file", name, words.of(file.records()), file.total())));
    }

    private static Optional<String> month(String month, Workspace workspace, LocalDate today, ValueFormat words) {
        return Dates.parseMonth(month)
                .filter(parsed -> parsed.toString().equals(month))
                .map(words::of);
    }
}
