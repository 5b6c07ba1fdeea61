package kenshin.formats.zengin;

/**
 * A place in a record.
 *
 * @param start counted from 1, as banks' manuals do
 * @param name for faults, with the term that the bank uses
 */
record Field(int start, int width, String name) {
    int offset() {
        return start - 1;
    }

    int end() {
        return offset() + width;
    }

    @Override
    public String toString() {
        return name + " [" + (width == 1 ? String.valueOf(start) : start + "-" + end()) + "]";
    }
}
