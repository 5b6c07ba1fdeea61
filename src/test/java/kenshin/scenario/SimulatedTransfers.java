package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Members who transfer money, with their number or without, and the clerk's acts on the bank's lines. */
final class SimulatedTransfers {
    private final ModelBooks books;
    private final SimulatedAccount account;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Line, MemberModel> tonight = new LinkedHashMap<>();
    private final List<Runnable> forTheClerk = new ArrayList<>();

    /** One transfer, and where its money is: with members, in suspense, or outside the ledger. */
    private static final class Line {
        final String id;
        final LocalDate day;
        final long yen;
        final String payer;
        final List<Booking> shares = new ArrayList<>();
        boolean inSuspense;
        /** Whether the bank may still cancel it. Of two equal transfers, it could not say which. */
        boolean revocable = true;

        Line(SimulatedAccount account, long yen, String payer) {
            this.id = account.transfer(yen, payer);
            this.day = account.payDay();
            this.yen = yen;
            this.payer = payer;
        }
    }

    SimulatedTransfers(ModelBooks books, SimulatedAccount account) {
        this.books = books;
        this.account = account;
    }

    Map<String, BooleanSupplier> acts() {
        return Map.of(
                "match", () -> books.withAny(waiting(), line -> match(line, books.anyMember())),
                "divide a transfer", () -> books.withAny(waiting(), this::divide),
                "unmatch", () -> books.withAny(lines.stream().filter(line -> !line.shares.isEmpty()), this::unmatch),
                "set aside",
                        () -> books.withAny(waiting(), line -> {
                            books.askTwice("set-aside " + line.id);
                            takeOut(line, line.day);
                        }));
    }

    void deliver() {
        if (books.happens("transfer with a number", 30)) {
            MemberModel payer = books.anyMember();
            Line line = from(payer, anyAmount());
            if (books.happens("equal transfers on one day", 30)) {
                account.downloadEarly();
                line.revocable = false;
                from(payer, line.yen).revocable = false;
            }
        }
        if (books.happens("transfer without a number", 25)) {
            Line line = new Line(account, anyAmount(), "ｽｽﾞｷ");
            lines.add(line);
            suspend(line);
        }
        if (books.happens("transfer that is typed in too", 12)) {
            typeInToo(books.anyMember(), anyAmount());
        }
        for (boolean late : List.of(false, true)) {
            if (books.isTimeFor(late ? "transfer cancelled late" : "transfer cancelled", late ? 5 : 20)) {
                books.withAny(
                        lines.stream()
                                .filter(line ->
                                        line.revocable && line.day.isBefore(account.payDay()) && isOld(line) == late),
                        this::cancel);
            }
        }
        books.orderly.values().stream()
                .filter(payer -> !payer.member.isAtAStore())
                .forEach(this::payBills);
    }

    /** A transfer that is nearly a lump sum waits though it names its member, and the model does not work out when that is. */
    void learn(String said) {
        tonight.forEach((line, payer) -> {
            if (books.journal.stream().anyMatch(row -> row.get("entry_id").startsWith("TRF-" + line.id))) {
                credit(line, payer, line.yen);
            } else {
                forTheClerk.add(() -> {
                    assertThat(books.coop.export("unmatched", "id ground")).contains(line.id + " perhaps_remittance");
                    match(line, payer);
                });
            }
        });
        tonight.clear();
        long count = waiting().count() + forTheClerk.size();
        assertThat(said.replaceFirst("(?s).*wait for a clerk: (\\d+),.*|.*", "0$1"))
                .as("the lines that wait, after:%n%s", said)
                .isEqualTo(count == 0 ? "0" : "0" + count);
    }

    /** Whether there was anything to do. */
    boolean clearDoubts() {
        forTheClerk.forEach(Runnable::run);
        boolean any = !forTheClerk.isEmpty();
        forTheClerk.clear();
        return any;
    }

    private void payBills(OrderlyPayer payer) {
        long part = payer.oldest().map(bill -> bill.left / 3).orElse(0L);
        if (part > 0 && books.happens("bills paid by transfer", 9)) {
            lines.remove(from(payer.member, payer.payAll(account.payDay())));
        } else if (part > 0 && payer.unpaidInterest == 0 && books.happens("part payment", 8)) {
            lines.remove(from(payer.member, payer.payOldest(account.payDay(), part)));
        }
    }

    private Line from(MemberModel payer, long yen) {
        Line line = new Line(account, yen, payer.id() + " ﾐﾎﾝ");
        lines.add(line);
        tonight.put(line, payer);
        return line;
    }

    /** Its amount is below any lump sum of two payments. */
    private void typeInToo(MemberModel payer, long amount) {
        long yen = 1 + amount % 500;
        account.transfer(yen, payer.id() + " ﾐﾎﾝ");
        books.coop.payments(
                books.today + "-typed", "T%s,%s,%s,%d".formatted(books.today, payer.id(), account.payDay(), yen));
        books.book(Booking.Kind.FROM_A_FILE, "PAY-T" + books.today, payer, account.payDay(), -yen);
    }

    /** After more than a week, only the clerk can tell which transfer is meant. */
    private void cancel(Line line) {
        String id = account.transfer(-line.yen, line.payer);
        LocalDate day = account.payDay();
        line.revocable = false;
        if (isOld(line)) {
            books.events.add("transfer cancelled late");
            forTheClerk.add(() -> {
                books.askTwice("set-aside " + id + " --cancels " + line.id);
                takeOut(line, day);
            });
        } else {
            books.events.add("transfer cancelled");
            takeOut(line, day);
        }
    }

    private boolean isOld(Line line) {
        return line.day.plusDays(7).isBefore(account.payDay());
    }

    private void match(Line line, MemberModel payer) {
        books.askTwice("match %s %s --once --another".formatted(line.id, payer.id()));
        takeOut(line, line.day);
        credit(line, payer, line.yen);
    }

    /** Between a member of each retailer, though the suspense is only one's. */
    private void divide(Line line) {
        MemberModel first = books.member(books.random.nextBoolean() ? 3 : 15);
        MemberModel second = books.member(books.random.nextBoolean() ? 6 : 18);
        long part = 1 + books.random.nextLong(line.yen - 1);
        books.askTwice("match %s %s=%d %s --once --another".formatted(line.id, first.id(), part, second.id()));
        takeOut(line, line.day);
        credit(line, first, part);
        credit(line, second, line.yen - part);
    }

    private void unmatch(Line line) {
        books.askTwice("unmatch " + line.id);
        takeOut(line, line.day);
        suspend(line);
    }

    private void credit(Line line, MemberModel payer, long yen) {
        line.shares.add(books.book(Booking.Kind.FROM_A_FILE, "TRF-" + line.id, payer, line.day, -yen));
    }

    private void suspend(Line line) {
        line.inSuspense = true;
        books.inSuspense += line.yen;
    }

    private void takeOut(Line line, LocalDate day) {
        line.shares.forEach(share -> share.turn("REV-", day));
        line.shares.clear();
        books.inSuspense -= line.inSuspense ? line.yen : 0;
        line.inSuspense = false;
    }

    private Stream<Line> waiting() {
        return lines.stream().filter(line -> line.inSuspense);
    }

    private long anyAmount() {
        return 2 + books.random.nextInt(12_000);
    }
}
