package kenshin.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import org.apiguardian.api.API;

/** Plays an account at the bank: books lines, and gives the downloads of any days. */
@API(status = API.Status.INTERNAL)
public final class SampleAccount {
    private final OwnAccount account;
    private final Yen opening;
    private final List<Movement> movements = new ArrayList<>();

    public SampleAccount(OwnAccount account, Yen opening) {
        this.account = account;
        this.opening = opening;
    }

    public SampleAccount transfer(LocalDate day, long yen, String payer) {
        return book(day, Movement.TRANSFER, yen, Payer.named(payer));
    }

    public SampleAccount cancellation(LocalDate day, long yen, String payer) {
        return book(day, Movement.CORRECTION, -yen, Payer.named(payer));
    }

    /** What goes out is negative. */
    public SampleAccount book(LocalDate day, String kind, long yen, Payer payer) {
        movements.add(new Movement(Integer.toString(movements.size() + 1), day, day, kind, Yen.of(yen), payer));
        return this;
    }

    /** A file that is made on the last of those days, with what has been booked so far. */
    public byte[] download(Form form, LocalDate from, LocalDate to) {
        boolean statement = form == Form.STATEMENT;
        List<Movement> shown = movements.stream()
                .filter(each ->
                        !each.bookedOn().isBefore(from) && !each.bookedOn().isAfter(to))
                .filter(each -> statement
                        || each.kind().equals(each.amount().isPositive() ? Movement.TRANSFER : Movement.CORRECTION))
                .toList();
        return BankReportWriter.bytesOf(
                new BankReport(
                        form,
                        1,
                        account,
                        to,
                        from,
                        to,
                        statement ? balanceBefore(from) : null,
                        statement ? balanceBefore(to.plusDays(1)) : null,
                        shown),
                Set.of());
    }

    private Yen balanceBefore(LocalDate day) {
        return opening.plus(Yen.sum(
                movements.stream().filter(each -> each.bookedOn().isBefore(day)).toList(), Movement::amount));
    }
}
