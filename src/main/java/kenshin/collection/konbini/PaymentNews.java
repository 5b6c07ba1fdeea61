package kenshin.collection.konbini;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.collection.konbini.StorePayment.Status;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.csv.StoreResultRow;
import kenshin.intake.Arrival;
import kenshin.intake.InputRow;
import kenshin.intake.RejectionReason;
import kenshin.ledger.Party;
import org.jspecify.annotations.Nullable;

/** What one file says of one payment. */
record PaymentNews(Arrival arrival, List<InputRow<StoreResultRow>> rows, Payers payers, Rejecter rejecter) {
    /** Hands a row back to the clerk. */
    interface Rejecter {
        void reject(InputRow<StoreResultRow> row, RejectionReason reason, Message why);
    }

    /** The payment as it stands after these rows; null if nothing is to be kept. */
    @Nullable
    StorePayment after(@Nullable StorePayment before) {
        List<InputRow<StoreResultRow>> confirming =
                rows.stream().filter(row -> row.value().kind().confirms()).toList();
        InputRow<StoreResultRow> main = confirming.isEmpty() ? rows.get(0) : confirming.get(0);
        LocalDate today = arrival.run().today();
        if (main.value().paidOn().isAfter(today)) {
            rejecter.reject(
                    main,
                    RejectionReason.FUTURE_DATE,
                    Message.of("ledger.future_date", main.value().paidOn(), today));
            return before;
        }
        if (confirming.size() > 1) {
            arrival.warn(Fault.at(confirming.get(1).line(), "konbini.twin_rows", main.line()));
        }
        StorePayment merged = Stream.concat(
                        Stream.ofNullable(before), rows.stream().map(row -> StorePayment.of(row.value())))
                .reduce(StorePayment::and)
                .orElseThrow();
        if (merged.status() == Status.POSTED) {
            checkAgainstPosted(main, merged);
            return merged;
        }
        Optional<Party> printedFor = payers.of(merged.barcode());
        if (merged.status() != Status.UNASSIGNED) {
            return merged.with(merged.status(), printedFor.orElse(null));
        }
        Optional<Message> doubt = doubtAbout(merged, printedFor);
        doubt.ifPresent(why -> rejecter.reject(asConfirmed(main, merged), RejectionReason.UNKNOWN_CONTRACT, why));
        return doubt.isPresent()
                ? merged.with(Status.UNASSIGNED, null)
                : merged.with(
                        Status.POSTED,
                        printedFor.or(() -> payers.named(named())).orElseThrow());
    }

    /** A clerk who names the payer answers for the amount too. */
    private Optional<Message> doubtAbout(StorePayment payment, Optional<Party> printedFor) {
        String named = named();
        if (printedFor.isEmpty()) {
            return named.isEmpty()
                    ? Optional.of(Message.of("konbini.unknown_barcode", payment.amount(), payment.paidOn()))
                    : Optional.of(Message.of("ledger.unknown_contract", named))
                            .filter(why -> payers.named(named).isEmpty());
        }
        String contractId = printedFor.get().contractId();
        if (named.isEmpty()) {
            return Optional.of(Message.of(
                            "konbini.other_amount",
                            payment.amount(),
                            payment.barcode().amount(),
                            contractId))
                    .filter(why -> !payment.amount().equals(payment.barcode().amount()));
        }
        return Optional.of(Message.of("konbini.other_payer", contractId, named, payment.reference()))
                .filter(why -> !named.equals(contractId));
    }

    private void checkAgainstPosted(InputRow<StoreResultRow> main, StorePayment posted) {
        String contractId = requireNonNull(posted.payer()).contractId();
        if (!main.value().kind().confirms()) {
            rows.stream()
                    .filter(row -> row.value().kind() == StoreResultRow.Kind.WITHDRAWN)
                    .findFirst()
                    .ifPresent(row -> arrival.warn(
                            Fault.at(row.line(), "konbini.withdrawn_late", posted.reference(), contractId)));
        } else if (!main.value().amount().equals(posted.amount())
                || !(named().isEmpty() || named().equals(contractId))) {
            rejecter.reject(
                    main,
                    RejectionReason.REFERENCE_REUSED,
                    Message.of("konbini.posted_otherwise", posted.reference(), posted.amount(), contractId));
        }
    }

    /** Any row of a payment closes its earlier hold, so even a late 速報 is handed back as the confirmation that waits. */
    private static InputRow<StoreResultRow> asConfirmed(InputRow<StoreResultRow> input, StorePayment payment) {
        StoreResultRow row = input.value();
        return new InputRow<>(
                input.id(),
                input.line(),
                new StoreResultRow(
                        row.line(),
                        row.kind().confirms() ? row.kind() : StoreResultRow.Kind.CONFIRMED,
                        row.barcode(),
                        row.paidOn(),
                        row.time(),
                        row.chain(),
                        row.store(),
                        payment.amount(),
                        payment.remittedOn(),
                        row.contractId()));
    }

    private String named() {
        return rows.stream()
                .map(row -> row.value().contractId())
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("");
    }
}
