package kenshin.collection.transfer;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.store.Notice;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Finds the transfer that a cancellation (取消) or a correction (訂正) takes back. No field links the two. */
@API(status = API.Status.INTERNAL)
@Component
public record CancelledTransfers(BankLines lines, LinePostings postings) {
    private static final int DAYS_BACK = 7;
    private static final Pattern WORDS = Pattern.compile("ﾄﾘｹｼ|ｸﾐﾓﾄﾞｼ|ﾃｲｾｲ");
    private static final Set<Ground> NO_ORIGINALS = EnumSet.of(Ground.CANCELLED, Ground.REPEAT, Ground.PERHAPS_REPEAT);

    static boolean isOne(BankLine line) {
        return !line.amount().isPositive()
                && (line.movement().kind().equals(Movement.CORRECTION)
                        || WORDS.matcher(PayerText.keyOf(line.payer().summary()))
                                .find());
    }

    /** Pairs those that leave no doubt, where one of the two is still unsorted, and takes both off that list. */
    void pair(Run run, Set<String> unsorted, Consumer<Notice> told) {
        Map<String, BankLine> open = new TreeMap<>();
        lines.waitingWith(line -> line.ground() == Ground.CANCELLATION).forEach(line -> open.put(line.id(), line));
        lines.withIds(unsorted).stream().filter(CancelledTransfers::isOne).forEach(line -> open.put(line.id(), line));
        for (BankLine cancellation : open.values()) {
            originalOf(cancellation)
                    .filter(original -> unsorted.contains(original.id()) || unsorted.contains(cancellation.id()))
                    .ifPresent(original -> {
                        postings.sharesOf(original)
                                .forEach(share -> told.accept(Notice.of(
                                        Notice.Level.WARNING,
                                        "transfer.cancelled_after_posting",
                                        original.id(),
                                        share.party().contractId(),
                                        share.owed().negate(),
                                        cancellation.id())));
                        postings.cancel(
                                run,
                                original,
                                cancellation,
                                run.language().text("transfer.memo.cancelled", cancellation.id()));
                        unsorted.removeAll(Set.of(original.id(), cancellation.id()));
                    });
        }
    }

    /** By contract, a waiting cancellation that may take one of its transfers back. */
    public Map<String, String> looming() {
        Map<String, String> byContract = new HashMap<>();
        for (BankLine cancellation : lines.waitingWith(line -> line.ground() == Ground.CANCELLATION)) {
            postings.sharesOf(candidatesFor(cancellation)).values().stream()
                    .flatMap(List::stream)
                    .forEach(share -> byContract.put(share.party().contractId(), cancellation.id()));
        }
        return byContract;
    }

    /** The lines of its account and amount in the week before it. */
    List<BankLine> candidatesFor(BankLine cancellation) {
        LocalDate day = cancellation.movement().bookedOn();
        return lines.ofAmount(cancellation.amount().negate(), day.minusDays(DAYS_BACK), day).stream()
                .filter(line ->
                        line.source().account().equals(cancellation.source().account())
                                && !NO_ORIGINALS.contains(line.ground()))
                .toList();
    }

    /** Of several it takes the last, if nothing tells them apart. A payment that was typed in is the clerk's to reverse. */
    private Optional<BankLine> originalOf(BankLine cancellation) {
        String name = PayerText.keyOf(cancellation.payer().name());
        List<BankLine> named = candidatesFor(cancellation).stream()
                .filter(line -> !name.isEmpty()
                        && PayerText.keyOf(line.payer().name()).equals(name)
                        && line.payer().code().equals(cancellation.payer().code()))
                .toList();
        boolean alike = named.stream()
                        .map(line -> List.of(
                                line.paidOn(),
                                line.payer(),
                                line.ground() == Ground.BY_CLERK ? line.id() : line.ground()))
                        .distinct()
                        .count()
                == 1;
        return named.stream()
                .reduce((earlier, later) -> later)
                .filter(line -> alike && line.ground() != Ground.TYPED && line.ground() != Ground.PERHAPS_TYPED);
    }
}
