package kenshin.sample;

/** An order of 0 to size − 1 that is computed instead of stored: a Feistel network, repeated until it lands in range. */
record Shuffle(Dice dice, int size) {
    private static final int ROUNDS = 4;

    int at(int place) {
        int halfBits = (Integer.SIZE - Integer.numberOfLeadingZeros(size) + 1) / 2;
        long mask = (1L << halfBits) - 1;
        long value = place;
        do {
            long left = value >>> halfBits;
            long right = value & mask;
            for (int round = 0; round < ROUNDS; round++) {
                long mixed = left ^ (dice.of(round).of(right).seed() & mask);
                left = right;
                right = mixed;
            }
            value = (left << halfBits) | right;
        } while (value >= size);
        return (int) value;
    }
}
