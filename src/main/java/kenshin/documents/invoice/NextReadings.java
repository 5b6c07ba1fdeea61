package kenshin.documents.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.core.Area;
import kenshin.intake.Contracts;
import kenshin.intake.ReadingDistricts;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.tariff.ReadingSchedule;
import org.springframework.stereotype.Component;

/** The next reading date (次回検針予定日) that an invoice announces. */
@Component
record NextReadings(ReadingDistricts districts, Contracts contracts) {
    /** By invoice number. A date that had passed at issue, or that the contract will not see, is left out. */
    Map<String, LocalDate> after(List<Invoices.Filed> page) {
        List<Invoice> standing = page.stream()
                .filter(filed -> filed.replacedBy() == null)
                .map(Invoices.Filed::invoice)
                .toList();
        List<YearMonth> months = standing.stream()
                .map(invoice -> invoice.bill().month())
                .sorted()
                .toList();
        ReadingSchedule schedule = months.isEmpty()
                ? ReadingSchedule.NONE
                : districts.schedule(
                        months.get(0), months.get(months.size() - 1).plusMonths(1));
        if (schedule.entries().isEmpty()) {
            return Map.of();
        }
        Map<String, List<ContractTerm>> terms = contracts.of(standing.stream()
                .map(invoice -> invoice.bill().contractId())
                .distinct()
                .toList());
        Map<String, LocalDate> dates = new HashMap<>();
        for (Invoice invoice : standing) {
            List<ContractTerm> own = terms.get(invoice.bill().contractId());
            if (own != null && !invoice.bill().bounds().endsSupply()) {
                scheduled(schedule, invoice.bill(), own)
                        .filter(date -> date.isAfter(invoice.issuedOn()) && !Contracts.hasEnded(own, date.minusDays(1)))
                        .ifPresent(date -> dates.put(invoice.number(), date));
            }
        }
        return dates;
    }

    private static Optional<LocalDate> scheduled(ReadingSchedule schedule, Bill bill, List<ContractTerm> terms) {
        String district = Contracts.inForce(terms, bill.period().readingDate())
                .particulars()
                .readingDistrict();
        YearMonth next = bill.month().plusMonths(1);
        return Arrays.stream(Area.values())
                .filter(bill.supplyPoint()::isIn)
                .filter(area -> schedule.doubtAbout(area, district, next).isEmpty())
                .findFirst()
                .flatMap(area -> schedule.readingDate(area, district, next));
    }
}
