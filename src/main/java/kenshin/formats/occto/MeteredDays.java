package kenshin.formats.occto;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import org.jspecify.annotations.Nullable;

/** One supply point's days and half hours (JPM00013), gathered in whatever order they come. */
final class MeteredDays {
    private static final long ABSENT = Long.MIN_VALUE;
    private static final int PER_DAY = HalfHours.PER_DAY;

    private final XmlCursor xml;
    private final FirstFault fault;
    private final List<LocalDate> dates = new ArrayList<>();
    // Both are kept, because whether supply is partial may be said after them. A day's place is its place in dates.
    private final int[] wholeWattHours = new int[(XmlLimits.PERIOD_DAYS + 1) * PER_DAY];
    private final int[] shareWattHours = new int[(XmlLimits.PERIOD_DAYS + 1) * PER_DAY];
    private long slotsSeen;

    MeteredDays(XmlCursor xml, FirstFault fault) {
        this.xml = xml;
        this.fault = fault;
    }

    void clear() {
        dates.clear();
    }

    void read() {
        for (Tag tag = xml.nextChild(); tag != null; tag = xml.nextChild()) {
            if (tag == Tag.DAY) {
                readDay();
            } else {
                xml.skip(tag);
            }
        }
    }

    /** From the first day to the last; null if there are none. */
    @Nullable
    UsagePeriod period() {
        return dates.isEmpty()
                ? null
                : new UsagePeriod(Collections.min(dates), Collections.max(dates).plusDays(1));
    }

    /** Null if no half hour is known. */
    @Nullable
    HalfHours wattHours(UsagePeriod period, boolean share) {
        int[] values = HalfHours.blank(period.days());
        for (int day = 0; day < dates.size(); day++) {
            int place = (int) (dates.get(day).toEpochDay() - period.start().toEpochDay());
            System.arraycopy(share ? shareWattHours : wholeWattHours, day * PER_DAY, values, place * PER_DAY, PER_DAY);
        }
        return Arrays.stream(values).allMatch(value -> value == HalfHours.MISSING)
                ? null
                : HalfHours.of(period.start(), values);
    }

    private void readDay() {
        int base = dates.size() * PER_DAY;
        Arrays.fill(wholeWattHours, base, base + PER_DAY, HalfHours.MISSING);
        Arrays.fill(shareWattHours, base, base + PER_DAY, HalfHours.MISSING);
        slotsSeen = 0;
        LocalDate date = null;
        for (Tag tag = xml.nextChild(); tag != null; tag = xml.nextChild()) {
            switch (tag) {
                case DATE -> {
                    fault.once(tag, date != null);
                    date = readDate();
                }
                case HALF_HOURS -> readHalfHours(base);
                default -> xml.skip(tag);
            }
        }
        if (date == null) {
            fault.note("occto.missing", Tag.DATE);
        } else if (dates.contains(date)) {
            fault.note("occto.repeated", Tag.DATE + " " + date);
        } else if (dates.size() == XmlLimits.PERIOD_DAYS) {
            fault.note("occto.period_too_long", XmlLimits.PERIOD_DAYS);
        } else {
            dates.add(date);
        }
    }

    private @Nullable LocalDate readDate() {
        ElementText text = xml.read();
        long digits = text.whole();
        if (digits >= 1900_01_01 && digits <= 2999_12_31) {
            int month = (int) digits / 100 % 100;
            int day = (int) digits % 100;
            int year = (int) digits / 1_00_00;
            if (month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)) {
                return LocalDate.of(year, month, day);
            }
        }
        fault.note("occto.bad_date", text);
        return null;
    }

    private void readHalfHours(int base) {
        for (Tag tag = xml.nextChild(); tag != null; tag = xml.nextChild()) {
            if (tag == Tag.HALF_HOUR) {
                readHalfHour(base);
            } else {
                xml.skip(tag);
            }
        }
    }

    private void readHalfHour(int base) {
        long slot = ABSENT;
        long whole = ABSENT;
        long share = ABSENT;
        for (Tag tag = xml.nextChild(); tag != null; tag = xml.nextChild()) {
            switch (tag) {
                case SLOT -> slot = readSlot(slot);
                case SLOT_KWH -> whole = readWattHours(tag, whole);
                case SLOT_SHARE_KWH -> share = readWattHours(tag, share);
                default -> xml.skip(tag);
            }
        }
        if (slot < 1 || slot > PER_DAY) {
            fault.note("occto.missing", Tag.SLOT);
        } else if ((slotsSeen & 1L << slot) != 0) {
            fault.note("occto.repeated", Tag.SLOT + " " + slot);
        } else {
            slotsSeen |= 1L << slot;
            wholeWattHours[base + (int) slot - 1] = whole < 0 ? HalfHours.MISSING : (int) whole;
            shareWattHours[base + (int) slot - 1] = share < 0 ? HalfHours.MISSING : (int) share;
        }
    }

    private long readSlot(long earlier) {
        fault.once(Tag.SLOT, earlier != ABSENT);
        ElementText text = xml.read();
        long slot = text.whole();
        if (slot < 1 || slot > PER_DAY) {
            fault.note("occto.bad_slot", text);
        }
        return slot;
    }

    private long readWattHours(Tag tag, long earlier) {
        fault.once(tag, earlier != ABSENT);
        ElementText text = xml.read();
        long wattHours = text.thousandths();
        if (wattHours == ElementText.UNREADABLE || wattHours > Integer.MAX_VALUE) {
            fault.note("occto.bad_kwh", tag, text);
        }
        return wattHours;
    }
}
