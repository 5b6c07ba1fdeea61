package kenshin.benchmark;

/** Prints what was measured. */
final class Figures {
    private Figures() {}

    static double show(String what, double seconds) {
        System.out.printf("  %-44s %8.2f s%n", what, seconds);
        return seconds;
    }

    static void ratio(String what, double ratio, String target) {
        System.out.printf("  %-44s %8.2f    (target: %s)%n", what, ratio, target);
    }
}
