package kenshin.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import kenshin.store.SafeFiles;

/** Takes each bank file as it is written and answers it in its own time; it also has the clerk's acts on those files. */
final class SimulatedBank {

    private final ModelBooks books;
    private final SimulatedAccount account;
    private final Map<String, Request> standing = new LinkedHashMap<>();
    private final List<Request> withdrawn = new ArrayList<>();
    /** By a file's name, how often a result for its date has been replaced. */
    private final Map<String, Integer> revisions = new HashMap<>();

    /** One file as it was written, and what has become of it. */
    private static final class Request {
        final String name;
        final BankFile file;
        final Set<Integer> failing = new TreeSet<>();
        final Map<Integer, Booking> receipts = new HashMap<>();
        boolean sent;
        boolean answered;
        LocalDate answeredOn;
        String withdrawnAs;
        /** The debit whose result the bank has called not yet known. */
        BankFile.Debit unknown;

        Request(String name, String text) {
            this.name = name;
            this.file = new BankFile(text);
        }

        LocalDate date() {
            return LocalDate.parse(name.split("[-.]")[1], DateTimeFormatter.BASIC_ISO_DATE);
        }

        String command(String option) {
            return "debit --date %s --%s %s".formatted(date(), option, name.split("-")[0]);
        }

        String result() {
            return unknown == null
                    ? file.result(failing::contains)
                    : ResultForm.PLAIN.answer(
                            file,
                            member -> true,
                            member -> member == unknown.member() ? 'N' : failing.contains(member) ? '1' : '0');
        }
    }

    SimulatedBank(ModelBooks books, SimulatedAccount account) {
        this.books = books;
        this.account = account;
    }

    Map<String, BooleanSupplier> acts() {
        return Map.of(
                "mark as sent",
                () -> books.withAny(unanswered().filter(request -> !request.sent), this::markSent),
                "file not sent",
                () -> books.withAny(unanswered().filter(request -> !request.sent), this::declareNotSent),
                "rebuild",
                () -> books.withAny(
                        unanswered()
                                .filter(request ->
                                        !request.sent && !request.date().isBefore(books.today)),
                        this::rebuild),
                "return a debit",
                () -> books.withAny(books.bookings.stream().filter(this::canBeReturned), this::giveBack),
                "replace a result",
                () -> books.withAny(
                        standing.values().stream()
                                .filter(request -> request.answered
                                        && request.unknown == null
                                        && !account.hasRemitted(request.date())),
                        this::replaceResult),
                "answer a withdrawn file",
                () -> books.withAny(withdrawn.stream().filter(this::canStillBeAnswered), this::answerWithdrawn));
    }

    boolean hasAnsweredAll() {
        return unanswered().findAny().isEmpty();
    }

    void takeNewFiles() {
        Map<String, String> files = books.coop.kenshin().bankFiles();
        standing.forEach((name, request) ->
                assertThat(files).as("a released file never changes").containsEntry(name, request.file.text()));
        files.keySet().removeAll(standing.keySet());
        files.forEach((name, text) -> {
            Request request = new Request(name, text);
            standing.put(name, request);
            account.remits(request.date());
            books.history.add("  " + name + " " + request.file.amounts());
            request.file.debits().forEach(debit -> books.member(debit.member()).asked(request.date(), debit.yen()));
        });
    }

    /** The agency telephones with what it did not know on the night before. */
    boolean settleByHand() {
        return books.withAny(
                standing.values().stream()
                        .filter(request -> request.unknown != null && request.answeredOn.isBefore(books.today)),
                request -> {
                    BankFile.Debit debit = request.unknown;
                    boolean fails = books.random.nextBoolean();
                    books.askTwice("debit --date %s --settle C%d --as %s"
                            .formatted(request.date(), debit.member(), fails ? "failed" : "collected"));
                    books.events.add("settle by hand");
                    books.member(debit.member()).atBank -= debit.yen();
                    request.unknown = null;
                    if (fails) {
                        fail(request, debit);
                    } else {
                        collect(request, debit, "DD-");
                    }
                });
    }

    void deliverResults() {
        for (Request request : unanswered().toList()) {
            boolean isRecent = request.date().plusWeeks(3).isAfter(books.today);
            if (request.date().isAfter(books.today) || (isRecent && books.happens("late result", 30))) {
                continue;
            }
            if (!request.sent && books.happens("file not sent", 8)) {
                declareNotSent(request);
                continue;
            }
            leaveTheBank(request);
            request.answered = true;
            request.answeredOn = books.today;
            request.file.debits().forEach(debit -> answer(request, debit, isRecent));
            books.coop.bank(request.name, request.result());
            if (books.happens("result sent twice", 20)) {
                books.coop.bank(request.name + "-again", request.result().replace("\r", ""));
            }
        }
    }

    private void answer(Request request, BankFile.Debit debit, boolean isRecent) {
        boolean isFavoured = debit.member() % 3 == 0;
        boolean canWait = isRecent && request.unknown == null && books.today.isBefore(ModelBooks.LAST_MONTH.atDay(1));
        if (isFavoured && canWait && books.happens("result not yet known", 10)) {
            request.unknown = debit;
            books.member(debit.member()).atBank += debit.yen();
        } else if (books.happens("failed debit", isFavoured ? 50 : 5)) {
            fail(request, debit);
        } else {
            collect(request, debit, "DD-");
        }
    }

    private void declareNotSent(Request request) {
        books.run(request.command("not-sent") + " --reason lost").expect(0);
        assertThat(books.run(request.command("not-sent") + " --reason again")
                        .expect(2)
                        .err())
                .contains("already");
        withdraw(request);
    }

    /** Of a sum that has been remitted, the bank takes back at most one debit. */
    private boolean canBeReturned(Booking debit) {
        return debit.kind == Booking.Kind.DEBIT
                && debit.stands
                && debit.member.number % 3 == 0
                && (!account.hasRemitted(debit.dated)
                        || account.debitsOf(debit.dated).allMatch(each -> each.stands));
    }

    private void giveBack(Booking debit) {
        books.askTwice("reverse " + debit.name);
        debit.turn("REV-", books.today);
        if (account.hasRemitted(debit.dated)) {
            account.sum(books.today, "ﾍﾝｷﾔｸ " + debit.member.number, () -> debit.yen);
        }
    }

    private void markSent(Request request) {
        books.askTwice(request.command("sent"));
        request.sent = true;
    }

    private void rebuild(Request request) {
        if (!books.askTwice(request.command("rebuild")).contains("done already")) {
            withdraw(request);
        }
        books.compare();
        takeNewFiles();
    }

    /** The bank changes its mind about one debit. */
    private void replaceResult(Request request) {
        List<BankFile.Debit> debits = request.file.debits();
        BankFile.Debit debit = debits.stream()
                .filter(each -> each.member() % 3 == 0 && books.random.nextBoolean())
                .findFirst()
                .orElse(debits.get(0));
        String prefix = nextRevisionOf(request);
        books.member(debit.member()).plain = false;
        if (request.failing.remove(debit.member())) {
            collect(request, debit, prefix);
        } else {
            Booking receipt = request.receipts.get(debit.member());
            if (receipt.stands) {
                receipt.turn("REV-", request.date());
            }
            fail(request, debit);
        }
        offer(request, "");
    }

    private boolean canStillBeAnswered(Request request) {
        return !request.answered
                && !account.hasRemitted(request.date())
                && !request.date().isAfter(books.today)
                && unanswered().noneMatch(other -> other.name.equals(request.name));
    }

    /** It went to the bank after all, which has collected from some, whatever they have paid since. */
    private void answerWithdrawn(Request request) {
        request.answered = true;
        String prefix = nextRevisionOf(request);
        for (BankFile.Debit debit : request.file.debits()) {
            if (debit.member() % 3 == 0 || debit.equals(request.file.debits().get(0))) {
                collect(request, debit, prefix);
                books.member(debit.member()).plain = false;
            } else {
                request.failing.add(debit.member());
            }
        }
        offer(request, " --withdrawn " + request.withdrawnAs);
    }

    private void offer(Request request, String option) {
        Path file = books.coop.kenshin().root().resolve("reissued.txt");
        SafeFiles.write(file, out -> out.write(request.result().getBytes(ISO_8859_1)));
        books.askTwice("replace-result " + file + option);
    }

    private String nextRevisionOf(Request request) {
        return "DD-L" + revisions.merge(request.name, 1, Integer::sum) + "-";
    }

    private void collect(Request request, BankFile.Debit debit, String prefix) {
        MemberModel member = books.member(debit.member());
        String id = prefix + ModelBooks.cause(member, request.date());
        request.receipts.put(debit.member(), books.book(Booking.Kind.DEBIT, id, member, request.date(), -debit.yen()));
    }

    private void fail(Request request, BankFile.Debit debit) {
        request.failing.add(debit.member());
        books.history.add("  " + request.name + " fails for C" + debit.member());
        books.failed(books.member(debit.member()), request.date());
    }

    private void withdraw(Request request) {
        leaveTheBank(request);
        standing.remove(request.name);
        withdrawn.add(request);
        long edition = withdrawn.stream()
                .filter(each -> each.name.equals(request.name))
                .count();
        request.withdrawnAs = request.name.replace(".txt", ".withdrawn-" + edition + ".txt");
        assertThat(books.coop.kenshin().home().resolve("out/debit/withdrawn").resolve(request.withdrawnAs))
                .hasBinaryContent(request.file.text().getBytes(ISO_8859_1));
    }

    private void leaveTheBank(Request request) {
        request.file.debits().forEach(debit -> books.member(debit.member()).atBank -= debit.yen());
    }

    private Stream<Request> unanswered() {
        return standing.values().stream().filter(request -> !request.answered);
    }
}
