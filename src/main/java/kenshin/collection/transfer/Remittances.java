package kenshin.collection.transfer;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Tells the sums that a bank or an agency pays in for many members, which the ledger gets from their result files. */
@Component
record Remittances(Database database) {
    private static final int DAYS_TO_REMIT = 45;
    /** Fees, and the failures of a file that is not yet answered, take at most a tenth. */
    private static final int TENTHS_THAT_ARRIVE = 9;

    private static final Pattern WORDS = Pattern.compile("ｺｳｻﾞﾌﾘｶｴ|ｼﾕｳﾉｳ|ﾃﾞﾝｻﾝｼｽﾃﾑ");
    private static final String DEBITS = """
            select f.debit_date as due_on, sum(coalesce(r.collected_sen, f.total_sen)) as sen, sum(coalesce(r.collected_records, f.records)) as payments
            from debit_file f left join debit_result r on r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part
            where f.debit_date between ? and ? group by f.debit_date""";

    private static final String STORES = """
            select remitted_on as due_on, sum(amount_sen) as sen, count(*) as payments from store_payment
            where remitted_on between ? and ? and status in ('unassigned', 'posted') group by remitted_on""";

    /** What is to reach the bank, on that day or in the weeks after it, for that many payments. */
    record Expected(LocalDate from, Yen amount, long payments) {
        boolean is(BankLine line) {
            return isDue(line) && line.amount().equals(amount);
        }

        boolean mayBe(BankLine line) {
            return is(line)
                    || (isDue(line)
                            && payments > 1
                            && line.amount().compareTo(amount) < 0
                            && line.amount().times(10).compareTo(amount.times(TENTHS_THAT_ARRIVE)) >= 0);
        }

        private boolean isDue(BankLine line) {
            LocalDate day = line.movement().bookedOn();
            return !day.isBefore(from) && !day.isAfter(from.plusDays(DAYS_TO_REMIT));
        }
    }

    /** A date's money may come as one sum, as one for each retailer, or as one for each debit file. */
    List<Expected> around(LocalDate first, LocalDate last) {
        return Stream.of(
                        DEBITS, DEBITS + ", f.retailer", DEBITS + ", f.retailer, f.part", STORES, STORES + ", retailer")
                .flatMap(query -> database
                        .list(
                                query,
                                row -> new Expected(row.date("due_on"), row.yen("sen"), row.number("payments")),
                                first.minusDays(DAYS_TO_REMIT),
                                last)
                        .stream())
                .distinct()
                .toList();
    }

    /** Whether it speaks of collection, or comes from a retailer's own name. */
    static boolean readsLikeOne(BankLine line, Tariffs tariffs) {
        String name = PayerText.keyOf(line.payer().name());
        return WORDS.matcher(name + " " + PayerText.keyOf(line.payer().summary()))
                        .find()
                || tariffs.retailers().stream()
                        .anyMatch(retailer -> PayerText.keyOf(
                                        retailer.collection().consignorName())
                                .equals(name));
    }
}
