package kenshin.sample;

import java.util.List;

/** Chance without state: a throw depends only on the seed and on what it is for, so rows can be made in any order. */
record Dice(long seed) {
    /** Dice of their own for one household, day or month. */
    Dice of(long key) {
        // The finalizer of SplitMix64, written out so that no JDK can change what a seed gives.
        long mixed = seed * 0xD1342543DE82EF95L + (key + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return new Dice(mixed ^ (mixed >>> 31));
    }

    Dice of(String purpose) {
        return of(purpose.hashCode());
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + Math.floorMod(seed, most - least + 1);
    }

    boolean chance(int percent) {
        return between(1, 100) <= percent;
    }

    <T> T pick(List<T> choices) {
        return choices.get(between(0, choices.size() - 1));
    }
}
