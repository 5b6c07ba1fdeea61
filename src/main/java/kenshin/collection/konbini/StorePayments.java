package kenshin.collection.konbini;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.collection.konbini.StorePayment.Status;
import kenshin.core.Yen;
import kenshin.ledger.Party;
import kenshin.store.Database;
import kenshin.store.Run;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register of all that agencies have reported. */
@API(status = API.Status.INTERNAL)
@Component
public record StorePayments(Database database) {
    /** Our choice. Agencies confirm in batches, several times a month. */
    private static final int DAYS_TO_CONFIRM = 20;

    private static final Table TABLE = new Table(
            "store_payment",
            "reference, status, barcode, paid_on, paid_at, store, amount_sen, retailer, contract_id, remitted_on, noted_as");

    /**
     * What an agency has said that it pays into the bank on one day, before its fees.
     *
     * @param payee the barcodes' 11 digits that name the agency and the retailer
     * @param unassigned the part of the total that is in no member's account, and so not in the ledger
     */
    public record Remittance(String payee, LocalDate date, long payments, Yen total, Yen unassigned) {}

    /** One step along an index. Ask it once a run, to spare a question for each page. */
    public boolean anyStanding() {
        return database.number("select 1 from store_payment where status = ? limit 1", Status.REPORTED) > 0;
    }

    boolean isEmpty() {
        return database.number("select 1 from store_payment limit 1") == 0;
    }

    /** Those of a page of contracts that have a 速報 which is neither confirmed nor withdrawn: they have paid, so remind none. */
    public Map<Party, List<StorePayment>> standing(Collection<String> contractIds) {
        return of(contractIds).stream()
                .filter(payment -> payment.status() == Status.REPORTED)
                .collect(Collectors.groupingBy(payment -> requireNonNull(payment.payer())));
    }

    public List<StorePayment> of(Collection<String> contractIds) {
        return database.withKeys("store_payment", "contract_id", contractIds, StorePayment::of);
    }

    public Optional<StorePayment> find(String reference) {
        return Optional.ofNullable(withReferences(List.of(reference)).get(reference));
    }

    /** A page of those with one status, after a reference. References sort by the day of payment. */
    public List<StorePayment> after(Status status, String reference, int limit) {
        return database.list(
                "select * from store_payment where status = ? and reference > ? order by status, reference limit ?",
                StorePayment::of,
                status,
                reference,
                limit);
    }

    /** Those paid in a calendar month, or all. */
    public void forEach(@Nullable YearMonth month, Consumer<StorePayment> action) {
        String prefix = "CVS-" + (month == null ? "" : month.toString().replace("-", ""));
        database.forEach(
                "select * from store_payment where reference between ? and ? order by reference",
                row -> action.accept(StorePayment.of(row)),
                prefix,
                prefix + "~");
    }

    /** From one day to another, both included. */
    public List<Remittance> remittances(LocalDate from, LocalDate to) {
        return database.list(
                """
                select payee, remitted_on, count(*) as payments, sum(amount_sen) as total_sen,
                    sum(case status when 'unassigned' then amount_sen else 0 end) as unassigned_sen
                from (select substring(barcode from 3 for 11) as payee, remitted_on, status, amount_sen from store_payment
                    where remitted_on between ? and ?) p
                where status in ('unassigned', 'posted') group by payee, remitted_on order by remitted_on, payee""",
                row -> new Remittance(
                        row.text("payee"),
                        row.date("remitted_on"),
                        row.number("payments"),
                        row.yen("total_sen"),
                        row.yen("unassigned_sen")),
                from,
                to);
    }

    /** Such a 速報 keeps a member from being reminded, and its money may never come. */
    public void warnOfUnconfirmed(Run run) {
        database.forEach(
                "select count(*) as payments, sum(amount_sen) as sen, min(paid_on) as oldest from store_payment where status = ? and paid_on < ?",
                row -> {
                    if (row.number("payments") > 0) {
                        run.warn(
                                "konbini.unconfirmed",
                                row.number("payments"),
                                row.yen("sen"),
                                DAYS_TO_CONFIRM,
                                row.date("oldest"));
                    }
                },
                Status.REPORTED,
                run.today().minusDays(DAYS_TO_CONFIRM));
    }

    Map<String, StorePayment> withReferences(Collection<String> references) {
        return database.withKeys("store_payment", "reference", references, StorePayment::of).stream()
                .collect(Collectors.toMap(StorePayment::reference, payment -> payment));
    }

    void save(List<StorePayment> payments) {
        database.deleteWithKeys(
                "store_payment",
                "reference",
                payments.stream().map(StorePayment::reference).toList());
        database.insert(TABLE, payments, StorePayments::columns);
    }

    private static Values columns(StorePayment payment) {
        String retailerId = payment.payer() == null ? null : payment.payer().retailerId();
        String contractId = payment.payer() == null ? null : payment.payer().contractId();
        String copy = Stream.of(
                        payment.status().code(),
                        payment.barcode(),
                        payment.paidOn(),
                        payment.time(),
                        payment.store(),
                        payment.amount().sen(),
                        retailerId,
                        contractId,
                        payment.remittedOn(),
                        payment.reference())
                .map(value -> Objects.toString(value, ""))
                .collect(Collectors.joining("/"));
        return Values.of(
                payment.reference(),
                payment.status(),
                payment.barcode().digits(),
                payment.paidOn(),
                payment.time(),
                payment.store(),
                payment.amount(),
                retailerId,
                contractId,
                payment.remittedOn(),
                copy);
    }
}
