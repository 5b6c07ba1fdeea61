package kenshin.console.standing;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import kenshin.billing.HoldList;
import kenshin.billing.HoldSearch;
import kenshin.console.standing.Sentence.Tone;
import kenshin.console.view.ListPage;
import kenshin.intake.Contracts;
import kenshin.intake.DoubtedContracts;
import kenshin.intake.MasterRows;
import kenshin.intake.UnsentEdits;
import kenshin.rating.ContractTerm;
import kenshin.rating.Enrolment;
import kenshin.rating.HoldReason;

/** What is unsettled about the contract and its readings. */
record ContractNews(Telling telling) {
    void tell() {
        ContractTerm term = Contracts.inForce(telling.terms(), telling.today());
        holds(term);
        if (term.enrolment().mandate() == Enrolment.Mandate.PENDING) {
            telling.say(Tone.INFO, "standing.mandate.pending");
        }
        LocalDate end = Contracts.inForce(telling.terms(), LocalDate.MAX).endDate();
        if (end != null) {
            telling.say(
                    Tone.INFO,
                    telling.hasEnded() ? "standing.contract.ended" : "standing.contract.ends",
                    end.minusDays(1));
        }
        edits();
    }

    private void holds(ContractTerm term) {
        Set<String> told = new HashSet<>();
        for (HoldList.Item hold : telling.get(HoldSearch.class).at(term.supplyPoint(), ListPage.FETCH)) {
            told.add(hold.id());
            String reason = telling.words().name("reason", hold.reason().code());
            if (hold.reason() instanceof HoldReason && hold.periodStart() != null) {
                telling.link("/holds/" + hold.id(), Tone.WARNING, "standing.held.reading", hold.periodStart(), reason);
            } else {
                telling.link("/holds/" + hold.id(), Tone.WARNING, "standing.rejected.row", reason);
            }
        }
        telling.get(DoubtedContracts.class).among(Set.of(telling.contractId())).values().stream()
                .filter(doubt -> !told.contains(doubt.holdId()))
                .forEach(doubt -> telling.link("/holds/" + doubt.holdId(), Tone.WARNING, "standing.rejected.of_money"));
    }

    private void edits() {
        MasterRows master = telling.get(MasterRows.class);
        if (master.hasConflict(telling.contractId())) {
            telling.say(Tone.WARNING, "standing.edit.conflict");
        }
        if (master.isUnknownToMaster(telling.contractId())) {
            telling.link("/edits", Tone.INFO, "standing.edit.new_member");
            return;
        }
        telling
                .get(UnsentEdits.class)
                .ofContract(telling.contractId(), telling.words().language())
                .stream()
                .map(UnsentEdits.Line::field)
                .distinct()
                .reduce((one, other) -> telling.words().text("standing.list", one, other))
                .ifPresent(fields -> telling.link("/edits", Tone.INFO, "standing.edit.unsent", fields));
    }
}
