package kenshin.documents.layout;

import kenshin.formats.pdf.PdfPage;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A part of a column that is never split between pages.
 *
 * @param keptWithNext whether it must not be the last on its page
 * @param repeated what goes above it if it comes first on a page: its table's heading row
 */
@API(status = API.Status.INTERNAL)
public record Strip(
        double height,
        Painter painter,
        boolean keptWithNext,
        @Nullable Strip repeated) {
    /** Draws the strip with its top left corner there. */
    @FunctionalInterface
    public interface Painter {
        void paint(PdfPage page, double left, double top);
    }

    public Strip(double height, Painter painter) {
        this(height, painter, false, null);
    }

    Strip withNext() {
        return new Strip(height, painter, true, repeated);
    }
}
