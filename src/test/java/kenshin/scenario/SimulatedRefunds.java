package kenshin.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The clerk's refund files. Each must pay a member's whole credit, and is then sent, withdrawn, or sent and returned. */
final class SimulatedRefunds {
    private final ModelBooks books;
    private final SimulatedAccount account;

    private final List<Refund> sent = new ArrayList<>();
    private LocalDate lastDate = LocalDate.MIN;

    private record Refund(LocalDate date, Path file, Booking booking) {
        String command(String option) {
            return "refund --date %s --%s %s"
                    .formatted(
                            date, option, option.equals("returned") ? booking.member.id() : booking.member.retailer());
        }
    }

    SimulatedRefunds(ModelBooks books, SimulatedAccount account) {
        this.books = books;
        this.account = account;
    }

    Map<String, BooleanSupplier> acts() {
        return Map.of(
                "withdraw a refund file",
                () -> withNewFile(this::withdraw),
                "send a refund file",
                () -> withNewFile(this::send),
                "return a refund",
                () -> books.withAny(
                        sent.stream().filter(refund -> refund.date().isBefore(books.today)), this::giveBack));
    }

    private boolean withNewFile(Consumer<Refund> then) {
        return books.withAny(
                books.members.values().stream()
                        .filter(member -> member.balance() < 0 && member.atBank == 0 && !member.hasLeft),
                member -> then.accept(write(member)));
    }

    private Refund write(MemberModel member) {
        if (member.paysByTransfer()) {
            books.run("refund-account %s --bank 0009 --branch 001 --type 1 --number %07d --holder ミホン --reason asked"
                            .formatted(member.id(), member.number))
                    .expect(0);
        }
        lastDate = BankDays.onOrAfter(
                Collections.max(List.of(books.today, lastDate)).plusDays(1));
        long yen = -member.balance();
        String command = "refund --date %s %s --reason agreed".formatted(lastDate, member.id());
        books.run(command).expect(0);
        assertThat(books.run(command).expect(0).text()).contains("was written before");
        Path file = books.coop
                .kenshin()
                .home()
                .resolve("out/refund/%s-%s.txt"
                        .formatted(member.retailer(), lastDate.format(DateTimeFormatter.BASIC_ISO_DATE)));
        assertThat(new BankFile(contentOf(file.toFile(), ISO_8859_1)).amounts())
                .containsExactly(member.id() + " " + yen);
        return new Refund(
                lastDate, file, books.book(Booking.Kind.FROM_A_FILE, "RF-" + lastDate, member, lastDate, yen));
    }

    private void withdraw(Refund refund) {
        books.askTwice(refund.command("withdraw"));
        assertThat(refund.file()).doesNotExist();

        refund.booking().turn("REV-", refund.booking().dated);
    }

    private void send(Refund refund) {
        books.askTwice(refund.command("sent"));

        sent.add(refund);
        account.sum(refund.date(), "ｿｳｺﾞｳﾌﾘｺﾐ", () -> -refund.booking().yen);
    }

    private void giveBack(Refund refund) {
        books.askTwice(refund.command("returned"));
        sent.remove(refund);
        refund.booking().turn("REV-", books.today);
        account.sum(books.today, "ｼｷﾝﾍﾝｷﾔｸ " + refund.booking().member.number, () -> refund.booking().yen);
    }
}
