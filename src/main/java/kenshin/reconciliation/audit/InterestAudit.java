package kenshin.reconciliation.audit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.BankCalendar;
import kenshin.core.Yen;
import kenshin.formats.bill.BillCodec;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.store.Row;
import kenshin.tariff.InterestTerms;
import kenshin.tariff.PaymentTerms;

/** Works each entry of late interest out again, from its invoices, their tariff and the days in its working. */
record InterestAudit(AuditedBooks books) {
    private static final Pattern WORKING =
            Pattern.compile("(.+): ([0-9.]+) × ([0-9.]+)% ÷ 365 × \\((.+)\\) ÷ ([0-9]{1,12})");
    private static final Pattern SHARE =
            Pattern.compile("([0-9]{1,12}) × ([0-9]{1,5}) \\[([-0-9]{10})\\.\\.([-0-9]{10})]");
    private static final String ENTRIES = """
        select e.*, i.tariff_id, i.billing_month as its_month from ledger_entry e
        left join invoice i on i.invoice_no = regexp_replace(substring(e.entry_id from 5), '-[0-9]+$', '') and i.contract_id = e.contract_id
        where e.entry_id between 'INT-' and 'INT-~'""";

    void check(Findings findings) {
        BankCalendar calendar = books.prices().book().calendar();
        books.scan(ENTRIES, row -> {
            Discrepancies columns = new Discrepancies();
            PaymentTerms terms = row.numberOrNull("tariff_id") == null
                    ? null
                    : books.prices().retailerAt(row.integer("tariff_id")).payment();
            Matcher working = WORKING.matcher(row.text("memo"));
            if (terms == null || terms.lateInterest() == null || !working.matches()) {
                columns.compareSen("interest", row.number("receivable_sen"), 0);
            } else {
                compare(row, working, terms, calendar, columns);
            }
            columns.report(FindingKind.INTEREST_DIFFERS, RecordRef.of(row.text("entry_id"), row), findings);
        });
    }

    private void compare(Row entry, Matcher working, PaymentTerms terms, BankCalendar calendar, Discrepancies columns) {
        InterestTerms rate = requireNonNull(terms.lateInterest());
        long totalSen = 0;
        long baseSen = 0;
        for (Bill bill : books.database()
                .list(
                        "select bill from invoice where invoice_no = any(?) and contract_id = ? and billing_month = ?",
                        row -> BillCodec.decode(row.text("bill")),
                        List.of(working.group(1).split(" \\+ ", -1)),
                        entry.text("contract_id"),
                        entry.text("its_month"))) {
            long levySen = bill.amount(Column.LEVY).sen();
            totalSen += bill.total().sen();
            baseSen += netSen(bill.total().sen(), bill.taxPercent()) - netSen(levySen, bill.taxPercent());
        }
        Set<String> days = daysOfPayment(entry, terms, calendar);
        long lateSen = 0;
        long senDays = 0;
        for (MatchResult share : SHARE.matcher(working.group(4)).results().toList()) {
            long late = days.contains(share.group(4)) ? daysBetween(share.group(3), share.group(4)) : 0;
            long sen = Long.parseLong(share.group(1)) * 100;
            columns.compare("days", Long.parseLong(share.group(2)), late > rate.graceDays() ? late : 0L);
            lateSen += sen;
            senDays += sen * late;
        }
        columns.compare("base", working.group(2), new Yen(baseSen).toString());
        columns.compare("total", working.group(5), new Yen(totalSen).toString());
        columns.compare(
                "percent", working.group(3), rate.percent().stripTrailingZeros().toPlainString());
        columns.compareSen("paid_late", lateSen, Math.min(lateSen, totalSen));
        long yen = totalSen <= 0
                ? 0
                : rate.percent()
                        .multiply(BigDecimal.valueOf(baseSen))
                        .multiply(BigDecimal.valueOf(senDays))
                        .divideToIntegralValue(
                                BigDecimal.valueOf(totalSen).multiply(BigDecimal.valueOf(365L * 100 * 100)))
                        .longValue();
        columns.compareSen("interest", entry.number("receivable_sen"), yen * 100);
    }

    /** Interest can end on the day of one of the member's credits, or on that of a retry which we put off. */
    private Set<String> daysOfPayment(Row entry, PaymentTerms terms, BankCalendar calendar) {
        Set<String> days = new HashSet<>(books.database()
                .list(
                        "select dated from ledger_entry where contract_id = ? and receivable_sen < 0",
                        row -> row.date("dated").toString(),
                        entry.text("contract_id")));
        for (YearMonth month = entry.month("its_month");
                !month.atDay(1).isAfter(entry.date("posted_on"));
                month = month.plusMonths(1)) {
            terms.retryDate(month, calendar).ifPresent(day -> days.add(day.toString()));
        }
        return days;
    }

    private static long daysBetween(String from, String to) {
        try {
            return LocalDate.parse(to).toEpochDay() - LocalDate.parse(from).toEpochDay();
        } catch (DateTimeParseException damaged) {
            return 0;
        }
    }

    private static long netSen(long sen, int taxPercent) {
        return sen - sen / 100 * taxPercent / (100 + taxPercent) * 100;
    }
}
