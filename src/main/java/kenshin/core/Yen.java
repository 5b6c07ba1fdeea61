package kenshin.core;

import static java.math.BigDecimal.ZERO;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import org.apiguardian.api.API;

/** An exact amount of money, counted in sen (銭, 0.01 yen). Overflow throws; it never wraps. */
public record Yen(long sen) implements Comparable<Yen> {
    public static final Yen ZERO = new Yen(0);

    private static final int SEN_PER_YEN = 100;

    public static Yen of(long wholeYen) {
        return new Yen(Math.multiplyExact(wholeYen, SEN_PER_YEN));
    }

    /** Throws if the amount has a part smaller than a sen. */
    public static Yen of(BigDecimal yen) {
        return new Yen(yen.movePointRight(2).longValueExact());
    }

    public static Yen parse(String yen) {
        return of(new BigDecimal(yen));
    }

    /** Cuts to 0.01 yen, as every line of a bill is. */
    public static Yen cut(BigDecimal yen) {
        return of(Rounding.CUT.apply(yen, 2));
    }

    @API(status = INTERNAL)
    public static <T> Yen sum(Collection<T> items, Function<? super T, Yen> amountOf) {
        return items.stream().map(amountOf).reduce(ZERO, Yen::plus);
    }

    public Yen plus(Yen other) {
        return new Yen(Math.addExact(sen, other.sen));
    }

    public Yen minus(Yen other) {
        return new Yen(Math.subtractExact(sen, other.sen));
    }

    public Yen times(long factor) {
        return new Yen(Math.multiplyExact(sen, factor));
    }

    public Yen negate() {
        return new Yen(Math.negateExact(sen));
    }

    public Yen min(Yen other) {
        return sen <= other.sen ? this : other;
    }

    public boolean isPositive() {
        return sen > 0;
    }

    public boolean isZero() {
        return sen == 0;
    }

    public Yen toWholeYen(Rounding rounding) {
        return of(rounding.toWhole(toDecimal()));
    }

    /** The amount in yen; throws if it has sen. */
    public long wholeYen() {
        return toDecimal().longValueExact();
    }

    /** The amount in yen, with two decimals only if it has sen. */
    public BigDecimal toDecimal() {
        return sen % SEN_PER_YEN == 0 ? BigDecimal.valueOf(sen / SEN_PER_YEN) : BigDecimal.valueOf(sen, 2);
    }

    /** For people: {@code 5,323.60} or {@code 7,225}. */
    public String grouped() {
        return String.format(Locale.ROOT, sen % SEN_PER_YEN == 0 ? "%,.0f" : "%,.2f", toDecimal());
    }

    @Override
    public int compareTo(Yen other) {
        return Long.compare(sen, other.sen);
    }

    /** For files: {@code 5323.60} or {@code 7225}. */
    @Override
    public String toString() {
        return toDecimal().toPlainString();
    }
}
