package kenshin.collection.transfer;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import org.apiguardian.api.API;

/**
 * One movement on one of our accounts, however many files have shown it.
 *
 * @param id B, the booking date and a count, such as {@code B20240805-001}
 * @param movement its value date is the day on which it was paid, and never after its booking
 * @param sightings for each form of file that has shown it, how it did
 */
@API(status = API.Status.INTERNAL)
public record BankLine(String id, Source source, Movement movement, Map<Form, Sighting> sightings, Fate fate) {
    /** Starts the id of an entry that credits a member with a line's money. */
    static final String CREDIT = "TRF-";
    /** Starts the id of one that takes it into or out of suspense. */
    static final String HOLDING = "SUS-";

    private static final Pattern ENTRY = Pattern.compile("(?:REV-)?(?:TRF|SUS)-(B[0-9]{8}-[0-9]+)-[0-9]+");

    /** The account, the retailer in whose suspense its money waits, and the download that first showed the line. */
    public record Source(OwnAccount account, String retailerId, int downloadNo) {}

    /** The line's 照会番号 in one form of file, and all its texts there. */
    public record Sighting(String number, String texts) {
        static Sighting of(Movement movement) {
            Payer payer = movement.payer();
            return new Sighting(
                    movement.number(), String.join("|", payer.code(), payer.name(), payer.edi(), payer.summary()));
        }
    }

    /**
     * What has become of it.
     *
     * @param partner a line or an entry, as its ground says; else empty
     * @param rememberedAs the payer's name, if the clerk's decision holds for that name's later lines; else empty
     * @param postings how many entries it has had, reversals aside
     */
    public record Fate(Ground ground, String partner, String rememberedAs, int postings) {}

    static String idPrefixOf(LocalDate bookedOn) {
        return "B" + DateTimeFormatter.BASIC_ISO_DATE.format(bookedOn) + "-";
    }

    /** The line whose money that entry moves, if any line's. */
    public static Optional<String> idBehind(String entryId) {
        return Optional.of(ENTRY.matcher(entryId)).filter(Matcher::matches).map(found -> found.group(1));
    }

    public Yen amount() {
        return movement.amount();
    }

    public LocalDate paidOn() {
        return movement.valueOn();
    }

    public Payer payer() {
        return movement.payer();
    }

    /** The payer's name or, for want of one, the bank's summary. */
    public String title() {
        return payer().name().isEmpty() ? payer().summary() : payer().name();
    }

    public Ground ground() {
        return fate.ground();
    }

    public Standing standing() {
        return ground().standing();
    }

    /** Why it stands where it does and, if it waits, what to do. */
    public Message explanation() {
        return Message.of("transfer.ground." + ground().code(), id, fate.partner());
    }

    String entryId(String prefix, int count) {
        return prefix + id + "-" + count;
    }

    BankLine with(Fate next) {
        return new BankLine(id, source, movement, sightings, next);
    }

    /** As a second form of file shows it too, which fills in what the first left blank. A notice knows its kind best. */
    BankLine seenIn(Form form, Movement seen) {
        Map<Form, Sighting> all = new EnumMap<>(sightings);
        all.put(form, Sighting.of(seen));
        Payer other = seen.payer();
        Payer fuller = new Payer(
                longer(payer().code(), other.code()),
                longer(payer().name(), other.name()),
                longer(payer().edi(), other.edi()),
                longer(payer().summary(), other.summary()));
        String kind = form == Form.NOTICE ? seen.kind() : movement.kind();
        return new BankLine(
                id, source, new Movement("", movement.bookedOn(), paidOn(), kind, amount(), fuller), all, fate);
    }

    private static String longer(String one, String other) {
        return other.length() > one.length() ? other : one;
    }
}
