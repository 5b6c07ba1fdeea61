package kenshin.collection.arrears;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.core.BankCalendar;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.Arrears;
import kenshin.ledger.Debtors;
import kenshin.store.HomeMode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The members who are overdue, with the letters that they have had and are due. A trial has none. */
@API(status = API.Status.INTERNAL)
@Component
public record ArrearsList(Debtors debtors, Addressees addressees, PriceStore prices, HomeMode mode) {
    /**
     * One member's arrears.
     *
     * @param demands the reminders and notices that count, latest first
     * @param due the letters that may be sent today, and would tell something new
     * @param doubt why none may be sent for now; null if there is no such reason
     */
    public record Late(
            String name,
            Arrears.Overdue overdue,
            List<Letter> demands,
            List<LetterKind> due,
            @Nullable Message doubt) {
        public String contractId() {
            return overdue.party().contractId();
        }
    }

    /** Those after a contract, in order: at least so many, unless they are the last. */
    public List<Late> after(String contractId, int wanted, LocalDate today) {
        BankCalendar calendar = prices.book().calendar();
        List<DemandTerms> letters = List.of(
                DemandTerms.ofReminder(today, null, calendar), DemandTerms.ofNotice(today, null, null, calendar));
        List<Late> found = new ArrayList<>();
        List<String> ids = mode.isTrial() ? List.of() : debtors.overdueAfter(contractId, today, 2 * wanted);
        while (!ids.isEmpty()) {
            addressees.of(ids, today).forEach(member -> lateOf(member, letters).ifPresent(found::add));
            ids = found.size() >= wanted ? List.of() : debtors.overdueAfter(ids.get(ids.size() - 1), today, 2 * wanted);
        }
        return found;
    }

    private static Optional<Late> lateOf(Addressee member, List<DemandTerms> letters) {
        LocalDate today = member.today();
        return Arrears.age(
                        member.overdue(),
                        Yen.ZERO,
                        Contracts.hasEnded(member.terms(), today),
                        GivenNotices.among(member.sent()),
                        today)
                .map(overdue -> new Late(
                        member.term(today).member().name(),
                        overdue,
                        member.sent().stream()
                                .filter(letter -> letter.content() instanceof Demand)
                                .toList(),
                        letters.stream()
                                .filter(terms -> terms.isNewTo(member)
                                        && terms.obstacle(member).isEmpty())
                                .map(DemandTerms::kind)
                                .toList(),
                        member.doubt()));
    }
}
