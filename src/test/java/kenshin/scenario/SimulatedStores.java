package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kenshin.sample.SampleAgency;

/** Members who take a slip to a store, and an agency that reports it on one night and confirms or withdraws it on the next. */
final class SimulatedStores {
    static final String SETTINGS = "stores: {agency_code: \"912345\", company_code: \"00042\"}\n";

    private final ModelBooks books;
    private final SimulatedAccount account;
    /** By invoice. A member keeps a slip though its invoice is corrected or cancelled. */
    private final Map<String, Map<String, String>> slips = new LinkedHashMap<>();

    private final List<Payment> reported = new ArrayList<>();
    private final List<Payment> confirmed = new ArrayList<>();
    private int visits;

    private record Payment(SampleAgency.Visit visit, MemberModel member, long yen) {
        LocalDate day() {
            return visit.at().toLocalDate();
        }
    }

    SimulatedStores(ModelBooks books, SimulatedAccount account) {
        this.books = books;
        this.account = account;
    }

    void deliver() {
        SampleAgency agency = new SampleAgency(books.today);
        boolean hasNews = !reported.isEmpty();
        reported.forEach(payment -> conclude(agency, payment));
        reported.clear();
        long remitted = confirmed.stream().mapToLong(Payment::yen).sum();
        account.sum(books.today.minusDays(1), "ｺﾝﾋﾞﾆｼﾕｳﾉｳ", () -> remitted);
        books.orderly.values().forEach(this::payOldest);
        if (books.isTimeFor("slip paid twice", 25)) {
            books.withAny(slips.values().stream().filter(slip -> !books.isOrderly(books.member(slip))), slip -> {
                visit(slip);
                if (books.happens("slip paid twice", 35)) {
                    visit(slip);
                }
            });
        }
        reported.forEach(payment -> agency.reports(payment.visit()));
        if (hasNews || !reported.isEmpty()) {
            agency.writeTo(books.coop.kenshin().input().resolve("stores/" + books.today + ".csv"));
        }
    }

    /** The journal gives only the reference, by which the clerk may reverse or move the payment. */
    void learn() {
        for (Payment payment : confirmed) {
            String id = books.journal.stream()
                    .filter(row ->
                            row.get("contract_id").equals(payment.member().id())
                                    && row.get("date").equals(payment.day().toString()))
                    .map(row -> row.get("entry_id"))
                    .filter(each -> each.contains("CVS-")
                            && books.bookings.stream().noneMatch(known -> each.endsWith(known.name)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Not posted: " + payment.visit()));
            Booking.Kind kind = books.isOrderly(payment.member()) ? Booking.Kind.FROM_A_FILE : Booking.Kind.PAYMENT;
            books.book(kind, id, payment.member(), payment.day(), -payment.yen());
        }
        confirmed.clear();
    }

    private void conclude(SampleAgency agency, Payment payment) {
        payment.member().reportsOfStores--;
        if (books.happens("store payment withdrawn", 25)) {
            books.history.add("  withdrawn: " + payment.visit());
            agency.withdraws(payment.visit());
        } else {
            books.events.add("store payment");
            agency.confirms(payment.visit(), books.today.minusDays(1));
            confirmed.add(payment);
            if (books.isOrderly(payment.member())) {
                books.orderly.get(payment.member()).payOldest(payment.day(), payment.yen());
            }
        }
        if (books.happens("store's report sent twice", 30)) {
            agency.reports(payment.visit());
        }
    }

    private void payOldest(OrderlyPayer payer) {
        boolean isFree =
                confirmed.stream().noneMatch(payment -> payment.member().equals(payer.member));
        payer.oldest()
                .filter(bill -> isFree && bill.left == bill.total && books.happens("bill paid at a store", 12))
                .ifPresent(bill -> {
                    if (!slips.containsKey(bill.number)) {
                        books.run("export slips --month " + bill.number.replaceFirst("(....)(..).*", "$1-$2"))
                                .expect(0)
                                .rows()
                                .forEach(slip -> slips.put(slip.get("invoice_no"), slip));
                    }
                    assertThat(slips.get(bill.number))
                            .containsEntry("due_date", bill.due.toString())
                            .containsEntry("amount", Long.toString(bill.total));
                    visit(slips.get(bill.number));
                });
    }

    private void visit(Map<String, String> slip) {
        SampleAgency.Visit visit =
                new SampleAgency.Visit(slip.get("barcode"), account.payDay().atTime(12, 0), ++visits);
        books.history.add("  reported: %s %s".formatted(slip.get("invoice_no"), visit));
        reported.add(new Payment(visit, books.member(slip), ModelBooks.yen(slip.get("amount"))));
        books.member(slip).reportsOfStores++;
    }
}
