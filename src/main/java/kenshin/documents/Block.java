package kenshin.documents;

import org.jspecify.annotations.Nullable;

/**
 * A strip of a column that is never split between pages.
 *
 * @param keptWithNext whether it must not be the last on its page
 * @param repeated what goes above it if it comes first on a page: its table's heading row
 */
record Block(
        double height,
        Painter painter,
        boolean keptWithNext,
        @Nullable Block repeated) {
    /** Draws the block with its top left corner there. */
    @FunctionalInterface
    interface Painter {
        void paint(Page page, double left, double top);
    }

    Block(double height, Painter painter) {
        this(height, painter, false, null);
    }

    Block withNext() {
        return new Block(height, painter, true, repeated);
    }
}
