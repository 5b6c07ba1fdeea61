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
        for (int index = 0; index < digits.length(); index++) {
            if (digits.charAt(index) < '0' || digits.charAt(index) > '9') {
                return false;
            }
        }
        return digits.length() == LENGTH;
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
