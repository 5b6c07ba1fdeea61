package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.core.Message;
import kenshin.intake.InputKind;
import kenshin.intake.UntakenFiles;
import kenshin.ledger.Debtors;
import kenshin.store.Batch;
import kenshin.store.HomeMode;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Who is due a reminder or a notice. It only lists: a person decides. In a trial nobody is. */
@API(status = INTERNAL)
@Component
public record DueLetters(
        Debtors debtors, Addressees addressees, UntakenFiles untaken, HomeMode mode, DemandSlips slips) {
    private static final Set<InputKind> OF_MONEY_RECEIVED =
            Set.of(InputKind.PAYMENTS, InputKind.BANK_TRANSFERS, InputKind.STORE_RESULTS, InputKind.BANK_RESULT);

    /** Why no reminder or notice may be issued at all; empty if they may. */
    public Optional<Message> obstacle() {
        if (mode.isTrial()) {
            return Optional.of(Message.of("letters.trial"));
        }
        return untaken.of(OF_MONEY_RECEIVED).stream()
                .findFirst()
                .map(file -> Message.of("letters.untaken_file", file.name()));
    }

    /** The letters that the contracts after this one would get, in order: at least so many, unless they are the last. */
    public List<Draft> after(String contractId, int wanted, DemandTerms terms, LocalDate today) {
        return slips.addTo(after(contractId, wanted, terms, today, doubt -> {}));
    }

    /** All of them. It tells why a member who would be due one is left out. */
    public void forEachPage(
            DemandTerms terms, LocalDate today, Consumer<List<Draft>> action, Consumer<Message> leftOut) {
        List<Draft> page;
        String last = "";
        do {
            page = after(last, Batch.chunkSize(), terms, today, leftOut);
            if (!page.isEmpty()) {
                action.accept(slips.addTo(page));
                last = page.get(page.size() - 1).party().contractId();
            }
        } while (page.size() >= Batch.chunkSize());
    }

    private List<Draft> after(
            String contractId, int wanted, DemandTerms terms, LocalDate today, Consumer<Message> leftOut) {
        List<Draft> drafts = new ArrayList<>();
        List<String> ids = mode.isTrial() ? List.of() : debtors.overdueAfter(contractId, today, Batch.chunkSize());
        while (!ids.isEmpty()) {
            String last = "";
            for (Addressee member : addressees.of(ids, today)) {
                // A contract with two retailers' books stays on one page.
                if (drafts.size() >= wanted && !member.contractId().equals(last)) {
                    return drafts;
                }
                last = member.contractId();
                if (terms.isNewTo(member)) {
                    terms.obstacle(member)
                            .ifPresentOrElse(
                                    obstacle -> {
                                        if (obstacle.equals(member.doubt())) {
                                            leftOut.accept(obstacle);
                                        }
                                    },
                                    () -> drafts.add(terms.draftFor(member)));
                }
            }
            ids = debtors.overdueAfter(ids.get(ids.size() - 1), today, Batch.chunkSize());
        }
        return drafts;
    }
}
