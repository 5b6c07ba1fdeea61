package kenshin.core;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One whole number for each half hour (コマ) of consecutive days: watt-hours of usage, or a spot price in sen per kWh.
 * Index 0 is 00:00–00:30 of the first day. A value that is not known is {@link #MISSING}, never zero.
 */
public final class HalfHours {
    public static final int PER_DAY = 48;
    public static final int MISSING = -1;

    private final LocalDate firstDay;
    private final int[] values;

    private HalfHours(LocalDate firstDay, int[] values) {
        if (values.length == 0 || values.length % PER_DAY != 0) {
            throw new IllegalArgumentException("Not a whole number of days: " + values.length + " half hours");
        }
        this.firstDay = firstDay;
        this.values = values;
    }

    public static HalfHours of(LocalDate firstDay, int[] values) {
        return new HalfHours(firstDay, values.clone());
    }

    /** Exactly the period's days, from the given runs. Where two runs know a half hour, the later one wins. */
    public static HalfHours overlay(UsagePeriod period, List<HalfHours> runs) {
        int[] merged = blank(period.days());
        for (HalfHours run : runs) {
            long shift = ChronoUnit.DAYS.between(period.start(), run.firstDay) * PER_DAY;
            long end = Math.min(merged.length, shift + run.values.length);
            for (long index = Math.max(0, shift); index < end; index++) {
                int value = run.values[(int) (index - shift)];
                if (value != MISSING) {
                    merged[(int) index] = value;
                }
            }
        }
        return new HalfHours(period.start(), merged);
    }

    /** An array for that many days with nothing known yet. */
    public static int[] blank(int days) {
        int[] values = new int[days * PER_DAY];
        Arrays.fill(values, MISSING);
        return values;
    }

    public static HalfHours unpack(LocalDate firstDay, byte[] packed) {
        ByteBuffer buffer = ByteBuffer.wrap(packed);
        boolean narrow = buffer.get() == Short.BYTES;
        int[] values = new int[buffer.remaining() / (narrow ? Short.BYTES : Integer.BYTES)];
        for (int index = 0; index < values.length; index++) {
            values[index] = narrow ? buffer.getShort() : buffer.getInt();
        }
        return new HalfHours(firstDay, values);
    }

    /** The stored form: one byte for the width, then big-endian values of two bytes each, or four if any needs it. */
    public byte[] pack() {
        boolean narrow = Arrays.stream(values).max().orElse(0) <= Short.MAX_VALUE;
        int width = narrow ? Short.BYTES : Integer.BYTES;
        ByteBuffer buffer = ByteBuffer.allocate(1 + values.length * width).put((byte) width);
        for (int value : values) {
            if (narrow) {
                buffer.putShort((short) value);
            } else {
                buffer.putInt(value);
            }
        }
        return buffer.array();
    }

    public UsagePeriod period() {
        return new UsagePeriod(firstDay, firstDay.plusDays(values.length / PER_DAY));
    }

    public int size() {
        return values.length;
    }

    public int get(int index) {
        return values[index];
    }

    public OptionalInt firstMissing() {
        for (int index = 0; index < values.length; index++) {
            if (values[index] == MISSING) {
                return OptionalInt.of(index);
            }
        }
        return OptionalInt.empty();
    }

    public LocalDate dayOf(int index) {
        return firstDay.plusDays(index / PER_DAY);
    }

    /** The half hour's number within its day, 1 to 48 (時刻コード). */
    public static int slotOf(int index) {
        return index % PER_DAY + 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HalfHours that && firstDay.equals(that.firstDay) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * firstDay.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "HalfHours[" + period() + "]";
    }
}
