package kenshin.formats.bill;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The stored letter of each constant of an enum, fixed apart from the constants' order. */
final class EnumCodes<E extends Enum<E>> {
    private final Map<E, String> letters;
    private final Map<String, E> constants = new HashMap<>();

    /** Takes pairs such as {@code C=CUT}, with spaces between. */
    EnumCodes(Class<E> type, String pairs) {
        this.letters = new EnumMap<>(type);
        for (String pair : pairs.split("\\s", -1)) {
            constants.put(pair.substring(0, 1), Enum.valueOf(type, pair.substring(2)));
        }
        constants.forEach((letter, constant) -> letters.put(constant, letter));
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
