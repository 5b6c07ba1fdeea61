package kenshin.formats.bill;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The stored letter of each constant of an enum, fixed apart from the constants' names and order. */
final class Letters<E extends Enum<E>> {
    private final Map<E, String> letters;
    private final Map<String, E> constants = new HashMap<>();

    Letters(Map<E, String> letters) {
        this.letters = new EnumMap<>(letters);
        letters.forEach((constant, letter) -> constants.put(letter, constant));
    }

    String letter(E constant) {
        return Objects.requireNonNull(letters.get(constant));
    }

    E constant(String letter) {
        E constant = constants.get(letter);
        if (constant == null) {
            throw new IllegalArgumentException("A stored bill has the unknown letter " + letter);
        }
        return constant;
    }
}
