package kenshin.collection.transfer;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.ledger.Entry;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The lines as tables: those that wait, and all of them. Columns may be added at the end, and never removed. */
@API(status = API.Status.INTERNAL)
@Component
public record LineLists(BankLines lines, Suggestions suggestions, LinePostings postings) {
    private static final String LINE = "id,date,retailer,account,amount,payer,payer_code,edi,summary,standing,ground,";
    public static final String UNMATCHED_COLUMNS = LINE + "suggestions,message";
    public static final String ALL_COLUMNS = LINE + "booked_on,contracts,partner,remembered";
    private static final int PAGE = 2_000;

    public void forEachUnmatched(LocalDate today, Language language, Consumer<List<Object>> row) {
        forEachPage(after -> lines.waitingAfter(after, PAGE), "", page -> {
            Map<String, List<Suggestions.Suggestion>> likely = suggestions.of(page, today);
            page.forEach(line -> row.accept(cellsOf(
                    line,
                    likely.getOrDefault(line.id(), List.of()).stream()
                            .map(Object::toString)
                            .collect(Collectors.joining(" ")),
                    line.explanation().in(language))));
        });
    }

    /** Every line, or those that were booked in a calendar month. */
    public void forEachLine(@Nullable YearMonth month, Consumer<List<Object>> row) {
        forEachPage(
                after -> lines.after(after, PAGE).stream()
                        .filter(line -> month == null
                                || YearMonth.from(line.movement().bookedOn()).equals(month))
                        .toList(),
                month == null ? "" : BankLine.idPrefixOf(month.atDay(1)),
                page -> {
                    Map<String, List<Entry>> shares = postings.sharesOf(page);
                    page.forEach(line -> row.accept(cellsOf(
                            line,
                            line.movement().bookedOn(),
                            shares.getOrDefault(line.id(), List.of()).stream()
                                    .map(share -> share.party().contractId() + "="
                                            + share.owed().negate())
                                    .collect(Collectors.joining(" ")),
                            line.fate().partner(),
                            line.fate().rememberedAs())));
                });
    }

    private static void forEachPage(
            Function<String, List<BankLine>> after, String start, Consumer<List<BankLine>> action) {
        for (List<BankLine> page = after.apply(start);
                !page.isEmpty();
                page = after.apply(page.get(page.size() - 1).id())) {
            action.accept(page);
        }
    }

    private static List<Object> cellsOf(BankLine line, Object... more) {
        Payer payer = line.payer();
        return Stream.concat(
                        Stream.of(
                                line.id(),
                                line.paidOn(),
                                line.source().retailerId(),
                                line.source().account().toString(),
                                line.amount(),
                                payer.name(),
                                payer.code(),
                                payer.edi(),
                                payer.summary(),
                                line.standing().code(),
                                line.ground().code()),
                        Stream.of(more))
                .toList();
    }
}
