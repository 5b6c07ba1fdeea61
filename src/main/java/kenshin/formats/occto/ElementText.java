package kenshin.formats.occto;

/** The text of the element that was read last. It is reused, so that a half hour costs no object. */
final class ElementText {
    static final long EMPTY = -1;
    static final long UNREADABLE = -2;

    /** Leaves room for three decimals in a long. */
    private static final long MAX_DIGITS_VALUE = 99_999_999_999_999L;

    private final char[] chars = new char[XmlLimits.TEXT_CHARS];
    private int start;
    private int end;

    void clear() {
        start = 0;
        end = 0;
    }

    /** False if the text would be too long. */
    boolean append(char[] text, int offset, int length) {
        if (length > chars.length - end) {
            return false;
        }
        System.arraycopy(text, offset, chars, end, length);
        end += length;
        return true;
    }

    void strip() {
        while (start < end && chars[start] <= ' ') {
            start++;
        }
        while (start < end && chars[end - 1] <= ' ') {
            end--;
        }
    }

    /** A whole number of any padding, {@link #EMPTY} or {@link #UNREADABLE}. */
    long whole() {
        return start == end ? EMPTY : digits(start, end);
    }

    /** A decimal times 1,000, {@link #EMPTY} or {@link #UNREADABLE}. Nothing is rounded and nothing is negative. */
    long thousandths() {
        int point = start;
        while (point < end && chars[point] != '.') {
            point++;
        }
        if (start == end) {
            return EMPTY;
        }
        long value = digits(start, point);
        if (value == UNREADABLE || (point == start && end - start == 1)) {
            return UNREADABLE;
        }
        for (int index = point + 1; index <= point + 3; index++) {
            int digit = index < end ? chars[index] - '0' : 0;
            if (digit < 0 || digit > 9) {
                return UNREADABLE;
            }
            value = value * 10 + digit;
        }
        return digits(point + 4, end) == 0 ? value : UNREADABLE;
    }

    private long digits(int from, int to) {
        long value = 0;
        for (int index = from; index < to; index++) {
            int digit = chars[index] - '0';
            value = value * 10 + digit;
            if (digit < 0 || digit > 9 || value > MAX_DIGITS_VALUE) {
                return UNREADABLE;
            }
        }
        return value;
    }

    @Override
    public String toString() {
        return new String(chars, start, end - start);
    }
}
