package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BankCalendar;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.ledger.Arrears;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Subledger;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The days that a reminder or a notice names, and the rule of who is due one.
 *
 * @param terminatesOn null for a reminder
 */
@API(status = INTERNAL)
public record DemandTerms(
        LocalDate sentOn, LocalDate payBy, @Nullable LocalDate terminatesOn) {
    /** The terms name none of these; they are our choice. */
    private static final int DAYS_TO_PAY = 10;

    private static final int DAYS_IN_THE_POST = 5;
    private static final int MOST_DAYS_BEFORE_POSTING = 7;

    /** Beyond this, a date is more likely a slip than meant. */
    private static final int MOST_DAYS_AHEAD = 90;

    public static DemandTerms ofReminder(LocalDate today, @Nullable LocalDate payBy, BankCalendar calendar) {
        LocalDate day = payBy == null ? calendar.onOrAfter(today.plusDays(DAYS_TO_PAY)) : payBy;
        requireBetween("letters.bad_pay_by", day, today.plusDays(1), today.plusDays(MOST_DAYS_AHEAD));
        return new DemandTerms(today, day, null);
    }

    public static DemandTerms ofNotice(
            LocalDate today, @Nullable LocalDate sentOn, @Nullable LocalDate terminatesOn, BankCalendar calendar) {
        LocalDate sent = Objects.requireNonNullElse(sentOn, today);
        requireBetween("letters.bad_sent_on", sent, today, today.plusDays(MOST_DAYS_BEFORE_POSTING));
        LocalDate earliest = sent.plusDays(Arrears.DAYS_OF_NOTICE);
        LocalDate end = Objects.requireNonNullElse(terminatesOn, earliest.plusDays(DAYS_IN_THE_POST));
        requireBetween("letters.bad_termination", end, earliest, sent.plusDays(MOST_DAYS_AHEAD));
        return new DemandTerms(sent, calendar.bankDaysBefore(end, 1), end);
    }

    public LetterKind kind() {
        return terminatesOn == null ? LetterKind.REMINDER : LetterKind.NOTICE;
    }

    /** Why the member may not be sent this letter, whatever they were sent before; empty if they may. */
    public Optional<Message> obstacle(Addressee member) {
        String id = member.contractId();
        if (member.overdue().isEmpty()) {
            return Optional.of(Message.of("letters.nothing_overdue", id));
        }
        if (member.overdueByTransfer().isEmpty()
                && (terminatesOn != null || member.toBeDebitedAgain().isEmpty())) {
            return Optional.of(Message.of("letters.left_to_the_bank", id));
        }
        if (terminatesOn != null) {
            LocalDate liable = member.overdueByTransfer().get(0).dueDate().plusDays(Arrears.DAYS_UNTIL_LIABLE);
            if (Contracts.hasEnded(member.terms(), terminatesOn)) {
                return Optional.of(Message.of("letters.ends_anyway", id, terminatesOn));
            }
            if (sentOn.isBefore(liable)) {
                return Optional.of(Message.of("letters.not_liable", id, liable, Arrears.DAYS_UNTIL_LIABLE));
            }
        }
        return Optional.ofNullable(member.doubt());
    }

    /** Whether it would tell the member something that no letter has. */
    public boolean isNewTo(Addressee member) {
        return terminatesOn != null
                ? member.notice().isEmpty()
                : !Stream.concat(member.overdueByTransfer().stream(), member.toBeDebitedAgain().stream())
                        .allMatch(member::wasToldOf);
    }

    /** A notice rests on what is overdue alone, so it leaves out a fee that is not. */
    public Draft draftFor(Addressee member) {
        List<OpenItem> transfer = new ArrayList<>(member.overdueByTransfer());
        if (terminatesOn == null && !transfer.isEmpty()) {
            transfer.addAll(Arrears.uncovered(
                    member.comingFees(), member.book().credit().minus(member.creditUsed())));
        }
        List<OpenItem> debited = member.toBeDebitedAgain();
        String account = debited.stream()
                .map(item -> member.accountFor(item).orElseThrow().masked())
                .distinct()
                .collect(Collectors.joining("、"));
        Subledger book = member.book();
        ContractTerm term = member.term(member.today());
        return member.draft(
                kind(),
                new Demand(
                        sentOn,
                        LetterLine.of(book, transfer),
                        payBy,
                        LetterLine.of(book, debited),
                        LetterLine.of(book, member.awaitingAResult()),
                        account,
                        member.payerMark(),
                        member.creditDeducted(),
                        transfer.stream().anyMatch(member::wasToldOf),
                        member.notice().isPresent(),
                        term.supplyPoint(),
                        term.enrolment().supplyAddress(),
                        terminatesOn,
                        null));
    }

    private static void requireBetween(String refusal, LocalDate day, LocalDate first, LocalDate last) {
        if (day.isBefore(first) || day.isAfter(last)) {
            throw new RefusedException(refusal, day, first, last);
        }
    }
}
