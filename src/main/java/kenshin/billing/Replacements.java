package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.billing.Invoices.Withdrawal;
import kenshin.billing.RebillFinding.Changed;
import kenshin.intake.BilledReadings;
import kenshin.intake.Readings;
import kenshin.intake.StoredReading;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.ledger.Posting;
import kenshin.ledger.SetOffs;
import org.springframework.stereotype.Component;

/** Stores what a rebill has found: the credit notes, the new invoices, and what becomes of the readings. */
@Component
record Replacements(
        Invoices invoices, Readings readings, BilledReadings billedReadings, Ledger ledger, SetOffs setOffs) {
    void store(List<RebillFinding> findings, String reason, LocalDate today) {
        List<Changed> changes = findings.stream()
                .filter(Changed.class::isInstance)
                .map(Changed.class::cast)
                .toList();
        Map<String, Set<YearMonth>> monthsByReplacement = new HashMap<>();
        Map<Entry, Set<YearMonth>> creditNotes = new LinkedHashMap<>();
        for (Changed each : changes) {
            // The invoices that are merged into one share their months, so each credit note reaches all of their debts.
            Set<YearMonth> months =
                    monthsByReplacement.computeIfAbsent(each.replacement().number(), number -> new HashSet<>());
            months.addAll(List.of(
                    each.reviewed().invoice().bill().month(),
                    each.replacement().bill().month()));
            creditNotes.put(each.reviewed().invoice().entry().reversed(today, reason), months);
        }
        ledger.post(
                creditNotes.keySet().stream()
                        .map(note -> Posting.byTransfer(note, today))
                        .toList(),
                today);
        invoices.issue(
                changes.stream()
                        .filter(each -> !each.merged())
                        .map(Changed::replacement)
                        .toList(),
                today);
        invoices.withdraw(
                changes.stream()
                        .map(each -> new Withdrawal(
                                each.reviewed().invoice(), each.replacement().number(), each.merged()))
                        .toList(),
                reason);
        setOffs.ofCorrections(creditNotes, today);
        settleReadings(findings);
    }

    /** Of the billed rows and their correction, those without an invoice that stands are superseded. */
    private void settleReadings(List<RebillFinding> findings) {
        List<StoredReading> recalled = new ArrayList<>();
        List<StoredReading> billed = new ArrayList<>();
        List<StoredReading> leftOver = new ArrayList<>();
        Map<StoredReading, StoredReading> successors = new LinkedHashMap<>();
        Map<StoredReading, StoredReading> joined = new LinkedHashMap<>();
        for (RebillFinding finding : findings) {
            Metering old = finding.reviewed().billed();
            Metering now = finding.reviewed().correction();
            if (now != null && finding instanceof Changed changed) {
                recalled.addAll(old.rows());
                for (StoredReading row : old.rows()) {
                    if (old.rows().size() > 1 && !row.reading().period().overlaps(now.period())) {
                        leftOver.add(row);
                    } else if (!now.rows().contains(row)) {
                        successors.put(row, now.last());
                    }
                }
                changed.outdated().forEach(row -> successors.put(row, now.last()));
                now.rows().subList(0, now.rows().size() - 1).forEach(row -> joined.put(row, now.last()));
                billed.add(now.last());
            } else if (now != null && finding instanceof RebillFinding.Same) {
                now.rows().forEach(row -> successors.put(row, old.last()));
            }
        }
        billedReadings.recall(recalled);
        billedReadings.requeue(leftOver);
        billedReadings.join(joined);
        readings.supersede(successors);
        readings.dequeue(billed);
    }
}
