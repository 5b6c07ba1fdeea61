package kenshin.core;

/** The 22-digit number of a meter's place on the grid (供給地点特定番号). */
public record SupplyPoint(String digits) implements Comparable<SupplyPoint> {
    public static final int LENGTH = 22;

    public SupplyPoint {
        if (!isWellFormed(digits)) {
            throw new IllegalArgumentException("Not a supply point number: " + digits);
        }
    }

    public static boolean isWellFormed(String digits) {
        return digits.length() == LENGTH && digits.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    public boolean isIn(Area area) {
        return digits.startsWith(area.prefix());
    }

    @Override
    public int compareTo(SupplyPoint other) {
        return digits.compareTo(other.digits);
    }

    @Override
    public String toString() {
        return digits;
    }
}
