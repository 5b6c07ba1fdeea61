package kenshin.collection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.core.Fault;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.formats.zengin.ResultRecord;
import kenshin.intake.BankCustomers;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Holds one group of a result in the database while it is matched and posted, however long it is. */
@Component
record ResultRows(Database database, BankCustomers customers, StatedNumbers stated) {
    /** In place of a result code's digit, while the bank does not know yet. */
    static final int UNKNOWN = -1;

    /** From here on a number is trusted only if a contract has it: it may be a short one, filled with zeros on the right. */
    private static final BigInteger NINETEEN_DIGITS = BigInteger.TEN.pow(18);

    static final Table NUMBERED = new Table("result_row", "line, customer_no, amount_sen, result_code");
    private static final Table UNNUMBERED = new Table(
            "unnumbered_result_row",
            "line, stated_no, amount_sen, result_code, bank_code, branch_code, account_type, account_number");

    @SuppressWarnings("InlineFormatString")
    private static final String BY_ACCOUNT = """
            select u.line, u.stated_no, u.amount_sen, u.result_code, r.customer_no, r.sent_no, r.contract_id
            from (select * from %s) r
            left join unnumbered_result_row u on u.account_number = lpad(r.account_number, 7, '0') and u.amount_sen = r.amount_sen
            where u.line is not null and coalesce(u.bank_code = lpad(r.bank_code, 4, '0'), true)
              and coalesce(u.branch_code = lpad(r.branch_code, 3, '0'), true)
              and coalesce(u.account_type = cast(r.account_type as varchar), true)
            order by u.line, r.customer_no""";

    /** An answer, and the record of the file in which it stands. */
    record NumberedAnswer(long number, ResultRecord.Answer answer) {
        private boolean hasLongNumber() {
            return answer.customerNo() != null && answer.customerNo().compareTo(NINETEEN_DIGITS) >= 0;
        }

        private BigInteger customerNo() {
            return Objects.requireNonNull(answer.customerNo());
        }

        int code() {
            ResultCode result = answer.result();
            return result == null ? UNKNOWN : result.digit();
        }
    }

    /** A debit of the request with the account and amount of a line. */
    private record Fit(long line, boolean sameNumber, long customerNo, String contractId, Yen amount, int code) {
        static Fit of(Row row) {
            long customerNo = row.number("customer_no");
            return new Fit(
                    row.number("line"),
                    Edition.sentNoOf(row).equals(row.textOrNull("stated_no")),
                    customerNo,
                    row.text("contract_id"),
                    row.yen("amount_sen"),
                    row.integer("result_code"));
        }
    }

    void add(List<NumberedAnswer> lines) {
        boolean running = customers.areAllRunningNumbers();
        Set<String> known = running
                ? Set.of()
                : customers.inUseAmong(lines.stream()
                        .filter(NumberedAnswer::hasLongNumber)
                        .map(line -> line.customerNo().toString())
                        .toList());
        Predicate<NumberedAnswer> byNumber = line -> line.answer().account() == null
                || (line.hasLongNumber() && known.contains(line.customerNo().toString()));
        Map<Boolean, List<NumberedAnswer>> byRunning = lines.stream()
                .filter(byNumber)
                .collect(Collectors.partitioningBy(
                        line -> running && line.customerNo().bitLength() < Long.SIZE));
        database.insert(
                NUMBERED,
                byRunning.getOrDefault(true, List.of()),
                line -> Values.of(
                        line.number(),
                        line.customerNo().longValueExact(),
                        Yen.of(line.answer().yen()),
                        line.code()));
        stated.add(byRunning.getOrDefault(false, List.of()));
        database.insert(UNNUMBERED, lines.stream().filter(byNumber.negate()).toList(), line -> {
            ResultRecord.Debited account = Objects.requireNonNull(line.answer().account());
            return Values.of(
                    line.number(),
                    Objects.toString(line.answer().customerNo(), null),
                    Yen.of(line.answer().yen()),
                    line.code(),
                    account.bankCode(),
                    account.branchCode(),
                    account.type(),
                    account.number());
        });
    }

    /** Gives each line the running number of its debit in this file; returns the first that get none. */
    List<Fault> numberAsIn(Edition edition, int faultsShown) {
        List<Fault> unknown = stated.numberAsIn(edition, faultsShown);
        return unknown.isEmpty() ? numberByAccount(edition, faultsShown) : unknown;
    }

    private List<Fault> numberByAccount(Edition edition, int faultsShown) {
        DebitFile file = edition.file();
        if (database.number("select count(*) from unnumbered_result_row") == 0) {
            return List.of();
        }
        database.update(
                "delete from result_row a where exists (select 1 from unnumbered_result_row u where u.line = a.line)");
        List<Fault> faults = new ArrayList<>();
        Groups<Fit> pages = new Groups<>(
                Fit::line,
                Batch.chunkSize(),
                page -> database.insert(
                        NUMBERED, page, fit -> Values.of(fit.line(), fit.customerNo(), fit.amount(), fit.code())));
        Groups<Fit> lines = new Groups<>(Fit::line, 1, fits -> {
            List<Fit> best = fits.size() == 1
                    ? fits
                    : fits.stream().filter(Fit::sameNumber).toList();
            best.forEach(pages::add);
            if (best.isEmpty() && faults.size() < faultsShown) {
                faults.add(Fault.at(
                        fits.get(0).line(),
                        "collection.several_fit",
                        fits.stream().map(Fit::contractId).collect(Collectors.joining(", ")),
                        fits.get(0).amount(),
                        file.name()));
            }
        });
        database.forEach(BY_ACCOUNT.formatted(edition.records()), row -> lines.add(Fit.of(row)), file.parameters());
        lines.finish();
        pages.finish();
        return faults.isEmpty() ? withoutFit(file, faultsShown) : faults;
    }

    void clear() {
        stated.clear();
        database.update("delete from result_row");
        database.update("delete from unnumbered_result_row");
    }

    private List<Fault> withoutFit(DebitFile file, int limit) {
        return database.list(
                """
                select u.line, u.amount_sen from unnumbered_result_row u
                where not exists (select 1 from result_row a where a.line = u.line) order by u.line limit ?""",
                row -> Fault.at(row.number("line"), "collection.none_fits", row.yen("amount_sen"), file.name()),
                limit);
    }
}
